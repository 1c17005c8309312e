//! The `class` view: what else is in [u]ₖ, and which subwords pin u down?

mod arches;
mod constraints;
mod members;
mod moves;
mod nest;
mod sorting;
mod summary;
mod walk;

use piecewise_engine::screen::U;

use piecewise_engine::views::class::members::ClassQuery;
use piecewise_engine::views::class::nest::NestQuery;
use piecewise_engine::views::class::state::{FORBIDDEN, REQUIRED};
use yew::prelude::*;

use super::Page;
use crate::app::answer::use_answer;
use crate::app::browser::scroll::use_reveal;
use crate::app::components::{Fold, Threshold, WordField, answered, order};
use crate::app::store::{self, ViewStore};
use crate::app::tools::InputRow;
use crate::app::tools::export::{ExportProps, use_picture_export};
pub use arches::ArchFacts;
pub use constraints::Definition;
use members::Members;
pub use moves::Moves;
pub use nest::NestFigure;
use sorting::Sorting;
use summary::summary;
pub use walk::WalkFigure;

pub type State = piecewise_engine::views::class::state::ClassState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;

impl Page for State {
    type Body = ClassView;
    type Export = ClassExportPanel;
}

const SHORTLEX: &str = "In *shortlex* order: shorter words first, then alphabetically.";

#[piecewise_macros::component]
pub fn ClassView(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), ClassQuery { k: store.order() });
    let part = if answer.latest.is_some() {
        part_in_question(store)
    } else {
        ""
    };
    use_reveal(part, store.position.step.unwrap_or(0));

    let thresholds = answer.latest.as_ref().map(|class| {
        [
            Threshold {
                value: class.rho,
                symbol: "ρ",
                class: "for-rho",
            },
            Threshold {
                value: class.h,
                symbol: "h",
                class: "for-h",
            },
        ]
    });
    html! {
        <>
            <InputRow {store}>
                <WordField {store} />
            </InputRow>
            <div class="class-head">
                { order(store, thresholds.as_ref().map_or(&[], |both| both)) }
                { answered(&answer, |class| summary(class, &answer.status)) }
            </div>
            if answer.is_usable() {
                <div class="class-pictures">
                    <WalkFigure {store} />
                    <div>
                        <NestFigure {store} />
                        <ArchFacts {store} />
                    </div>
                </div>
                <Fold {store} name="members" about={say!(SHORTLEX)}>
                    <Members {store} />
                </Fold>
                <Fold {store} name="walk" about={say!(moves::ABOUT)}>
                    <Moves {store} />
                </Fold>
                <Fold {store} name="normal" about={say!(sorting::ABOUT)}>
                    <Sorting {store} />
                </Fold>
                <Fold
                    {store}
                    name="definition"
                    title={say!("Pin $u$ down")}
                    about={say!(constraints::ABOUT)}
                >
                    <Definition {store} />
                </Fold>
            }
        </>
    }
}

#[piecewise_macros::component]
pub fn ClassExportPanel(ExportProps { store, chosen }: &ExportProps<State>) -> Html {
    let read = walk::letters_read(store);
    let (walk, status) = walk::use_walk(store, read);
    let nest = use_answer(store.word(), NestQuery { k: store.order() });
    let arches = walk::use_arches(store, read);
    let (drawing, k) = match chosen {
        0 => (
            walk.as_ref()
                .filter(|_| status.current)
                .map(|walk| &*walk.drawing),
            Some(store.order()),
        ),
        1 => (nest.current().map(|nest| &nest.drawing), None),
        _ => (
            arches.current().map(|arches| &arches.drawing),
            Some(store.order()),
        ),
    };
    use_picture_export(store, drawing, &[('u', U)], k)
}

fn has_lists(store: &Store) -> bool {
    [REQUIRED, FORBIDDEN]
        .iter()
        .any(|&field| !store.text(field).is_empty())
}

/// A link or an example about a part far down the page goes there.
fn part_in_question(store: &Store) -> &'static str {
    match store.position.step {
        Some(_) => "[data-part=normal]",
        None if has_lists(store) => {
            "body:not(:has(:is(textarea, input, .walk *):focus)) \
             [data-part=definition]"
        }
        None => "",
    }
}
