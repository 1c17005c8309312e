//! The tree of subwords, on the page and as an export.

use std::rc::Rc;

use piecewise_engine::screen::{Action, U};
use piecewise_engine::screen::{T, V};
use piecewise_engine::views::compare::tree::{SubwordTree, SubwordTreeQuery, TreeWidth};
use yew::prelude::*;

use super::{State, Store};
use crate::app::answer::{Answer, use_answer};
use crate::app::browser::size::{Extent, use_extent};
use crate::app::components::{Figure, answered};
use crate::app::tools::export::{ExportProps, use_picture_export};

/// The least width at which the wide drawing is legible, in pixels.
const WIDE: f64 = 600.0;

#[hook]
fn use_tree(store: &Store, width: TreeWidth) -> Answer<SubwordTree> {
    use_answer(
        store.inputs(&[U, V]),
        SubwordTreeQuery {
            k: store.order(),
            width,
            is_blank: store.display.on_slide && store.hides_values,
        },
    )
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The field t is near, and picking a node fills it.
    #[prop_or_default]
    pub fills_t: bool,
}

#[piecewise_macros::component]
pub fn TreeFigure(&Props { ref store, fills_t }: &Props) -> Html {
    let node = use_node_ref();
    let width = use_extent(
        node.clone(),
        Extent {
            width: WIDE,
            height: 0.0,
        },
        false,
    )
    .width;
    let width = match width < WIDE {
        _ if store.display.on_slide => TreeWidth::Least,
        true => TreeWidth::Narrow,
        false => TreeWidth::Wide,
    };
    let answer = use_tree(store, width);
    let on_pick = answer.latest.clone().filter(|_| fills_t).map(|tree| {
        store.on(move |index: usize| Action::Type(T, tree.texts[index].as_str().into()))
    });
    let figure = |tree: &SubwordTree| {
        let picked = tree
            .texts
            .iter()
            .position(|text| fills_t && **text == **store.text(T));
        html! {
            <>
                <Figure
                    drawing={Rc::new(tree.drawing.clone())}
                    label="The tree of subwords"
                    {picked}
                    {on_pick}
                />
                <p class="aside figure-key">
                    { caption(tree) }
                    if fills_t {
                        { say!(" Pick a word to try it as $t$.") }
                    }
                </p>
            </>
        }
    };
    let is_flat = answer
        .latest
        .as_ref()
        .is_some_and(|tree| tree.drawing.size[0] > 2.0 * tree.drawing.size[1]);
    let value = answer
        .current()
        .map(|tree| tree.drawing.description.clone());
    html! {
        <div
            ref={node}
            class={classes!("subword-tree", is_flat.then_some("flat"))}
            data-testid="subword-tree"
            data-value={value}
        >
            { answered(&answer, figure) }
        </div>
    }
}

fn caption(tree: &SubwordTree) -> &'static str {
    match (tree.is_whole, tree.has_distinguisher) {
        (true, true) => "Each step down adds a letter. The bold path leads to the distinguisher.",
        (true, false) => "Each step down adds a letter.",
        (false, true) => {
            "The tree is large: this is the path to the distinguisher, with its neighbours."
        }
        (false, false) => {
            "The tree is large: this is the path of the words’ first letters, with its neighbours."
        }
    }
}

#[piecewise_macros::component]
pub fn CompareExportPanel(ExportProps { store, .. }: &ExportProps<State>) -> Html {
    let answer = use_tree(store, TreeWidth::Least);
    use_picture_export(
        store,
        answer.current().map(|tree| &tree.drawing),
        &[('u', U), ('v', V)],
        Some(store.order()),
    )
}
