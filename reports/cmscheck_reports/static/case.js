// Draws one case. Data only ever becomes text nodes, never markup.

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.filter(Boolean));
  return node;
}

function button(className, label, action) {
  const node = element("button", className, label);
  node.type = "button";
  node.addEventListener("click", () => action(node));
  return node;
}

function readingLink(name) {
  const link = element("a", "", name);
  link.href = `#reading-${encodeURIComponent(name)}`;
  return link;
}

function drawFacts(item) {
  const facts = [
    ["Case", element("code", "", item.id)],
    ["Change", item.change],
    ["Looks for", item.why],
    ["Expected", item.expected],
    ["Actual", item.actual],
    [item.verdict === "skip" ? "Reason" : "Problem", item.message],
    ["Waived", item.known],
    ["Flaky", item.flaky && "It failed once and did not fail again."],
    ["Sent again", item.resends && item.resends.join("; ")],
    ["Readings", item.readings && element("span", "", ...item.readings.map(readingLink))],
  ].filter(([, value]) => value);
  return element("dl", "notes", ...facts.flatMap(([name, value]) => [element("dt", "", name), element("dd", "", value)]));
}

function drawDiff(lines) {
  return element("pre", "diff", ...lines.map(([mark, text]) => {
    const line = element("span", "", text);
    line.dataset.mark = mark;
    return line;
  }));
}

function drawMessage({ line, headers, body, size }) {
  const head = [line, ...headers.map(([name, value]) => `${name}: ${value}`)].join("\n");
  const cut = size ? `\n[only the start of ${size.toLocaleString("en")} bytes was kept]` : "";
  return element("pre", "", head, body && `\n\n${body}`, cut);
}

function drawExchange({ role, request, response, silence }) {
  const answer = response ? response.line : "no response";
  return element("details", "exchange",
    element("summary", "", element("b", "", role), element("code", "", `${request.line} → ${answer}`)),
    drawMessage(request),
    response ? drawMessage(response) : element("pre", "", `No response. ${silence}`));
}

/** Where the clipboard is not available, the line is left selected. */
async function copy(source, control) {
  getSelection().selectAllChildren(source);
  try {
    await navigator.clipboard.writeText(source.textContent);
    control.textContent = "Copied";
  } catch {
    control.textContent = "Selected";
  }
}

function drawEvidence(item, { diff, exchanges, curl }) {
  const parts = [];
  if (diff.length) {
    parts.push(element("h4", "", `Change against the starting document, ${item.start}`), drawDiff(diff));
  }
  if (exchanges.length) parts.push(element("h4", "", "Exchange"), ...exchanges.map(drawExchange));
  if (curl) {
    const line = element("pre", "curl", curl);
    parts.push(element("h4", "", "Repeat it", button("", "Copy", (control) => copy(line, control))), line);
  }
  return parts;
}

function drawCase(item, requirementId) {
  const prefix = `${requirementId}/`;
  const name = item.id.startsWith(prefix) ? item.id.slice(prefix.length) : item.id;
  const verdict = item.verdict[0].toUpperCase() + item.verdict.slice(1);
  const node = element("details", "case", element("summary", "",
    element("span", `badge ${item.verdict}`, verdict),
    element("code", "", name),
    item.verdict === "observed" && element("i", "", item.actual),
    item.known && element("i", "", "known"),
    item.flaky && element("i", "", "flaky")));
  node.addEventListener("toggle", async () => {
    const body = node.appendChild(element("div", "evidence", drawFacts(item)));
    if (item.evidence) body.append(...drawEvidence(item, await loadEvidence(item.evidence)));
  }, { once: true });
  return node;
}
