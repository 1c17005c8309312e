// Keeps the page working under a browser's translator, which puts <font> elements in the place of
// text nodes. The program would go on writing to those nodes, and inserting before them.
//
// So each one is put back, emptied, beside its translation. When the program next changes the text
// or the children of that element, the translation goes, and the translator sees the new text.
"use strict";

(() => {
  /**
   * The translated elements, each with the texts that were emptied in it.
   * @type {WeakMap<Node, Map<Text, string>>}
   */
  const translated = new WeakMap();
  const observer = new MutationObserver(onChanges);
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));

  /** @param {Node} node */
  const isTranslation = (node) => node.nodeName === "FONT";

  /**
   * An element's children as they were before some changes.
   * @param {Node} parent
   * @param {MutationRecord[]} records
   */
  function childrenBefore(parent, records) {
    /** @type {Node[]} */
    let children = [...parent.childNodes];
    for (const { addedNodes, removedNodes, previousSibling } of [...records].reverse()) {
      const added = [...addedNodes];
      children = children.filter((child) => !added.includes(child));
      children.splice(
        previousSibling ? children.indexOf(previousSibling) + 1 : 0,
        0,
        ...removedNodes,
      );
    }
    return children;
  }

  /**
   * @param {Node} parent
   * @param {MutationRecord[]} records what the translator did to its children
   */
  function putBack(parent, records) {
    const texts = translated.get(parent) ?? new Map();
    /** @type {Node | null} */
    let previous = null;
    for (const child of childrenBefore(parent, records)) {
      if (child instanceof Text && child.parentNode !== parent) {
        if (child.data || !texts.has(child)) texts.set(child, child.data);
        child.data = "";
        parent.insertBefore(child, previous ? previous.nextSibling : parent.firstChild);
      }
      if (child.parentNode === parent) previous = child;
    }
    translated.set(parent, texts);
  }

  /**
   * @param {Node} parent
   * @param {MutationRecord[]} records what the program did there
   */
  function untranslate(parent, records) {
    for (const [node, text] of translated.get(parent) ?? []) {
      if (!records.some((record) => record.target === node)) node.data = text;
    }
    for (const child of [...parent.childNodes].filter(isTranslation)) child.remove();
    translated.delete(parent);
  }

  /** @param {MutationRecord} record */
  const isByTranslator = (record) => [...record.addedNodes].some(isTranslation);

  /** @param {MutationRecord[]} records */
  function onChanges(records) {
    /** @type {Map<Node, MutationRecord[]>} */
    const byParent = new Map();
    const isTranslating = records.some(isByTranslator);
    for (const record of records) {
      const parent = record.type === "childList" ? record.target : record.target.parentNode;
      if (parent && !isTranslation(parent) && (isTranslating || translated.has(parent))) {
        byParent.set(parent, [...(byParent.get(parent) ?? []), record]);
      }
    }
    for (const [parent, changes] of byParent) {
      if (changes.some(isByTranslator)) putBack(parent, changes);
      else untranslate(parent, changes);
    }
    // Texts are watched only once there is a translator, since typing changes hundreds of them.
    if (isTranslating)
      observer.observe(app, { subtree: true, childList: true, characterData: true });
    observer.takeRecords();
  }

  observer.observe(app, { subtree: true, childList: true });
})();
