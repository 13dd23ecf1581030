// Builds elements. Text always goes in as text nodes, so nothing in the data can become markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

/** An HTML element from 'tag' or 'tag.class'. An attribute whose value is a function is a listener. */
function html(kind, attributes = {}, ...children) {
  const [tag, name] = kind.split('.');
  return fill(document.createElement(tag), name ? { class: `gx-${name}`, ...attributes } : attributes, children);
}

function svg(kind, attributes = {}, ...children) {
  const [tag, name] = kind.split('.');
  return fill(
    document.createElementNS('http://www.w3.org/2000/svg', tag),
    name ? { class: `gx-${name}`, ...attributes } : attributes,
    children,
  );
}

const button = (kind, label, click, attributes = {}) =>
  html(`button.${kind}`, { type: 'button', click, ...attributes }, label);

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

const sameRule = (a, b) => Boolean(a && b) && a.s === b.s && a.t === b.t;

const ruleText = (model, { s, t }) => `${model.source.texts[s]} ⇒ ${model.target.texts[t]}`;

/** A listener that hands the step of a listed key to `move`, and keeps that key from scrolling the page. */
const onKeys = (steps, move) => event => {
  if (!Object.hasOwn(steps, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  move(steps[event.key]);
};
