// Makes elements. A string always becomes a text node, so nothing from a user's file is ever markup.

const byId = (id) => document.getElementById(id);

function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

/** An attribute whose value is a function listens to the event of that name. */
function element(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

function shape(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS(byId('blocks').namespaceURI, tag), attributes, children);
}

/** Binds keys, by their names, to actions. */
function onKeys(node, actions) {
  node.addEventListener('keydown', (event) => {
    if (Object.hasOwn(actions, event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      actions[event.key]();
    }
  });
}

const badge = (tone, text = tone) => element('span', { class: `badge ${tone}` }, text);
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
