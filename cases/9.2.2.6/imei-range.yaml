format: 1
requirement: 9.2.2.6/tac
readings: [imei]
set: mcvideo-UE-id/IMEI-range[1]/TAC
expect: {refuse: syntactically incorrect Type Allocation Code, naming: [TAC, $value]}
cases:
  leading-zeros: {value: "00104463", expect: accept, why: Digits are counted after conversion to a number.}
  highest: {value: "99999999", expect: accept}
  seven-digits: {value: "3510446", why: The schema sets only the greatest number of digits.}
  nine-digits: {value: "351044631", readings: [schema-overlap], warn: schema-error}
  nine-with-leading-zero: {value: "035104463", why: The schema does not count leading zeros.}
  plus: {value: "+3510446", why: Eight characters that parse as a number are taken for eight digits.}
  minus: {value: "-35104463"}
  point: {value: "3510.446"}
  letter: {value: 3510446A, readings: [schema-overlap], warn: schema-error}
  other-script: {value: "３５１０４４６３", readings: [schema-overlap], warn: schema-error}
  empty: {value: "", readings: [schema-overlap], warn: schema-error}
  padded: {value: " 35104463 ", readings: [lexical], expect: accept, warn: refusal}
---
requirement: 9.2.2.6/tac
group: later
readings: [imei]
set: mcvideo-UE-id/IMEI-range[2]/TAC
why: Only the first <IMEI-range> is checked.
cases:
  eight-digits: {value: "01731902", expect: accept}
  seven-digits:
    value: "8673190"
    expect: {refuse: syntactically incorrect Type Allocation Code, naming: [TAC, $value]}
---
requirement: 9.2.2.6/snr
readings: [imei]
set: mcvideo-UE-id/IMEI-range[1]/SNR[1]
expect: {refuse: syntactically incorrect Serial Number, naming: [SNR, $value]}
cases:
  lowest: {value: "000000", expect: accept, why: Digits are counted after conversion to a number.}
  highest: {value: "999999", expect: accept}
  five-digits: {value: "40172", why: The schema sets only the greatest number of digits.}
  seven-digits: {value: "4017221", readings: [schema-overlap], warn: schema-error}
  seven-with-leading-zero: {value: "0401722", why: The schema does not count leading zeros.}
  plus: {value: "+40172", why: Six characters that parse as a number are taken for six digits.}
  minus: {value: "-401722"}
  point: {value: "401.72"}
  letter: {value: 40172A, readings: [schema-overlap], warn: schema-error}
  empty: {value: "", readings: [schema-overlap], warn: schema-error}
---
requirement: 9.2.2.6/snr
readings: [imei]
for-each: {later: "IMEI-range[1]/SNR[2]", later-range: "IMEI-range[2]/SNR[2]"}
set: mcvideo-UE-id/$each
why: Only the first entry of the list is checked.
cases:
  six-digits: {value: "007301", expect: accept}
  five-digits: {value: "73015", expect: {refuse: syntactically incorrect Serial Number, naming: [SNR, $value]}}
---
requirement: 9.2.2.6/snr-range
readings: [imei]
for-each:
  Low-SNR: {edge: "000000"}
  High-SNR: {edge: "999999"}
set: mcvideo-UE-id/IMEI-range[1]/SNR-range/$each
expect: {refuse: syntactically incorrect Serial Number range, naming: [$each, $value]}
cases:
  widest: {value: $edge, expect: accept}
  five-digits: {value: "55000", why: The schema sets only the greatest number of digits.}
  seven-digits: {value: "5500000", readings: [schema-overlap], warn: schema-error}
  seven-with-leading-zero: {value: "0550000", why: The schema does not count leading zeros.}
  plus: {value: "+55000"}
  point: {value: "550.00"}
  letter: {value: 55000A, readings: [schema-overlap], warn: schema-error}
  empty: {value: "", readings: [schema-overlap], warn: schema-error}
  later-range:
    set: mcvideo-UE-id/IMEI-range[2]/SNR-range/$each
    value: "25000"
    why: Only the first <IMEI-range> is checked.
---
requirement: 9.2.2.6/snr-range
readings: [imei]
set: mcvideo-UE-id/IMEI-range[1]/SNR-range
cases:
  leading-zeros: {xml: <Low-SNR>000008</Low-SNR><High-SNR>000019</High-SNR>, expect: accept}
  single: {xml: <Low-SNR>550000</Low-SNR><High-SNR>550000</High-SNR>, expect: accept}
  reversed: {xml: <Low-SNR>550001</Low-SNR><High-SNR>550000</High-SNR>, expect: open}
---
# A server that keeps <mcvideo-UE-id> apart from the document has no parent to put these in.
requirement: 9.2.2.6/tac
group: node
via: node
readings: [imei, round-trip]
set: mcvideo-UE-id/IMEI-range[2]/TAC
cases:
  eight-digits: {value: "01731902", expect: accept, warn: {error: no-parent}}
  seven-digits:
    value: "8673190"
    expect: {refuse: syntactically incorrect Type Allocation Code, naming: [TAC, $value]}
    warn: {error: no-parent}
---
requirement: 9.2.2.6/snr
group: node
via: node
readings: [imei, round-trip]
repeat: mcvideo-UE-id/IMEI-range[2]/SNR[2]
cases:
  six-digits-added: {value: "118206", expect: accept, warn: {error: no-parent}}
  five-digits-added:
    value: "11820"
    expect: {refuse: syntactically incorrect Serial Number, naming: [SNR, $value]}
    warn: {error: no-parent}
---
requirement: 9.2.2.6/snr-range
group: node
via: node
readings: [imei, round-trip]
for-each: [Low-SNR, High-SNR]
set: mcvideo-UE-id/IMEI-range[2]/SNR-range/$each
cases:
  six-digits: {value: "250000", expect: accept, warn: {error: no-parent}}
  five-digits:
    value: "25000"
    expect: {refuse: syntactically incorrect Serial Number range, naming: [$each, $value]}
    warn: {error: no-parent}
