//! Every component draws at least one node, because Yew 0.23 can crash beside one that draws none.
//!
//! Yew updates siblings from last to first, and inserts each new node before the first node of the next sibling. A
//! component with no node answers with the node that follows it, but it learns of a change in that node only after its
//! parent's update. So if the node after it goes while a node before it appears, Yew inserts before a node that has
//! left the page, and panics.
//!
//! `#[piecewise_macros::component]` calls [`nonempty`], and `scripts/structure.js` refuses a component made in any
//! other way. All three can go with the first release of Yew that has <https://github.com/yewstack/yew/pull/4093>.

use yew::Html;

/// The same markup, with an empty text node if it might draw no other. CSS's `:empty` ignores such a node.
pub fn nonempty(markup: Html) -> Html {
    if draws_a_node(&markup) {
        markup
    } else {
        Html::from_iter([markup, Html::from("")])
    }
}

fn draws_a_node(markup: &Html) -> bool {
    match markup {
        // A component inside this one has been through `nonempty` too.
        Html::VTag(_) | Html::VText(_) | Html::VRef(_) | Html::VComp(_) => true,
        Html::VList(children) => children.iter().any(draws_a_node),
        Html::VPortal(_) | Html::VRaw(_) | Html::VSuspense(_) => false,
    }
}
