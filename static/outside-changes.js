// Keeps the page right when something else changes its text nodes: a translator, a reading aid, any script.
//
// Yew holds on to the nodes that it made, writes to them and inserts before them. So every change that
// is not the program's is logged, and undone just before the program next writes in the same paragraph.
// Yew then finds that paragraph as it left it, and a translator sees new text to translate. Other
// paragraphs keep their changes. boot.js calls `beforeWrite` and `afterWrites`.
"use strict";

self.outsideChanges = (() => {
  /**
   * Changes that must be undone together, since they share a paragraph or a node.
   * @typedef {{nodes: Node[], steps: {order: number, undo: () => void}[]}} Group
   */

  /** @type {WeakMap<Node, Group>} */
  const groups = new WeakMap();
  let logged = 0;
  let isWatching = false;
  const observer = new MutationObserver(log);
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));

  /** The elements that the page uses within a line. Text may be merged across their edges. */
  const INLINE =
    /^(#text|a|b|bdo|button|cite|code|em|font|i|kbd|label|mark|small|span|strong|sub|sup|tspan|var)$/i;

  /**
   * A node, and its ancestors up to the paragraph, cell or other block that it is in.
   * @param {Node} node
   */
  function upToParagraph(node) {
    const path = [node];
    for (let at = node; INLINE.test(at.nodeName) && at.parentNode; at = at.parentNode) {
      path.push(at.parentNode);
    }
    return path;
  }

  /**
   * The one group that these nodes are in from now on.
   * @param {Node[]} nodes
   */
  function join(nodes) {
    const known = [...new Set(nodes.flatMap((node) => groups.get(node) ?? []))];
    const [group = { nodes: [], steps: [] }, ...others] = known.sort(
      (a, b) => b.steps.length - a.steps.length,
    );
    for (const other of others) other.steps.forEach((step) => group.steps.push(step));
    for (const node of [...nodes, ...others.flatMap((other) => other.nodes)]) {
      if (groups.get(node) !== group) group.nodes.push(node);
      groups.set(node, group);
    }
    return group;
  }

  /**
   * @param {Node[]} nodes those that the change concerns
   * @param {() => void} undo
   */
  function logStep(nodes, undo) {
    join(nodes).steps.push({ order: logged++, undo });
  }

  /** @param {MutationRecord[]} records */
  function log(records) {
    for (const { type, target, oldValue, addedNodes, removedNodes, nextSibling } of records) {
      const [added, removed] = [[...addedNodes], [...removedNodes]];
      logStep([...upToParagraph(target), ...added, ...removed], () => {
        if (type === "characterData") target.nodeValue = oldValue;
        for (const node of added) if (node.parentNode === target) target.removeChild(node);
        const next = nextSibling?.parentNode === target ? nextSibling : null;
        for (const node of removed) target.insertBefore(node, next);
      });
    }
    // From now on nothing reports what happens to a node that is out of the page, so its text is kept.
    for (const node of records.flatMap((record) => [...record.removedNodes])) {
      const text = node.nodeValue;
      if (!node.isConnected) logStep([node], () => (node.nodeValue = text));
    }
  }

  /** @param {Node} node */
  function undoAround(node) {
    for (const at of upToParagraph(node)) {
      const group = groups.get(at);
      group?.nodes.forEach((member) => groups.delete(member));
      group?.steps.sort((a, b) => b.order - a.order).forEach((step) => step.undo());
    }
  }

  return {
    /**
     * The program is about to change this node's text or children. The observer is off while it
     * writes, so all that is logged is foreign, and typing makes no records.
     * @param {Node} node
     */
    beforeWrite(node) {
      if (isWatching) {
        log(observer.takeRecords());
        observer.disconnect();
        isWatching = false;
      }
      if (logged > 0) undoAround(node);
    },

    /** The program has returned, and no other script has run since it began to write. */
    afterWrites() {
      if (isWatching) return;
      observer.observe(app, { subtree: true, childList: true, characterDataOldValue: true });
      isWatching = true;
    },
  };
})();
