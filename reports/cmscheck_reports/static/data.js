// Reads the blocks that views/payload.py wrote.

async function unpack(id) {
  const bytes = Uint8Array.from(atob(document.getElementById(id).textContent), (c) => c.charCodeAt(0));
  const reader = new Blob([bytes]).stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) text += part.value;
  return JSON.parse(text);
}

/** Requirements by ID. Each of them, and each of their cases, gets the lower-case text that search reads. */
async function loadRequirements() {
  const requirements = await unpack("index");
  for (const requirement of requirements) {
    requirement.text = `${requirement.id} ${requirement.about}`.toLowerCase();
    for (const item of requirement.cases) {
      const words = [item.id, item.change, item.expected, item.actual, item.message, item.known, item.readings];
      item.text = [requirement.text, ...words, item.flaky ? "flaky" : ""].join(" ").toLowerCase();
    }
  }
  return new Map(requirements.map((requirement) => [requirement.id, requirement]));
}

const chunks = new Map();

async function loadEvidence([chunk, place]) {
  if (!chunks.has(chunk)) chunks.set(chunk, unpack(`chunk-${chunk}`));
  return (await chunks.get(chunk))[place];
}
