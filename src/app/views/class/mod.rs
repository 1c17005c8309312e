//! The `class` view: what else is in [u]ₖ, and which subwords pin u down?

mod arches;
mod constraints;
mod members;
mod moves;
mod nest;
mod sorting;
mod summary;
mod walk;

use std::rc::Rc;

use piecewise_engine::views::class::members::ClassQuery;
use piecewise_engine::views::class::nest::NestQuery;
use piecewise_engine::views::class::state::{FORBIDDEN, REQUIRED};
use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::browser::scroll::use_reveal;
use crate::app::components::{Fold, Threshold, WordField, answered, order};
use crate::app::store::{Store, StoreProps};
use crate::app::tools::{DrawingExportPanel, Example, InputRow};
pub use arches::ArchFacts;
pub use constraints::Definition;
use members::Members;
pub use moves::Moves;
pub use nest::NestFigure;
use sorting::Sorting;
use summary::summary;
pub use walk::WalkFigure;

const EXAMPLES: &[Example] = &[
    ("16 classes", "u=ABBABA&k=2"),
    ("68 classes", "u=ABBBABAAB&k=3"),
    ("three letters", "u=BBCBAAC&k=1"),
    ("the paper’s example", "u=ABBACCBCCABAABC&k=4"),
    ("reduced, yet not alone", "u=CAACBABA&k=3"),
    ("letters that commute", "u=CBACBACBA&k=2"),
    (
        "pinning `ABBA` down",
        "u=ABBA&k=3&must=AA, BB&never=AAA, BBB, AAB, BAA",
    ),
];

const SHORTLEX: &str = "In *shortlex* order: shorter words first, then alphabetically.";

#[component]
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
            <InputRow {store} examples={EXAMPLES}>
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
                <Fold
                    {store}
                    name="members"
                    title="More members of the class"
                    about={say!(SHORTLEX)}
                >
                    <Members {store} />
                </Fold>
                <Fold
                    {store}
                    name="walk"
                    title="Insert and remove letters"
                    about={say!(moves::ABOUT)}
                    is_wanted={store.position.from.is_some()}
                >
                    <Moves {store} />
                </Fold>
                <Fold
                    {store}
                    name="normal"
                    title="The way to the normal form"
                    about={say!(sorting::ABOUT)}
                    is_wanted={store.position.step.is_some()}
                >
                    <Sorting {store} />
                </Fold>
                <Fold
                    {store}
                    name="definition"
                    title={say!("Pin $u$ down")}
                    about={say!(constraints::ABOUT)}
                    is_wanted={has_lists(store)}
                >
                    <Definition {store} />
                </Fold>
            }
        </>
    }
}

#[component]
pub fn ClassExportPanel(StoreProps { store }: &StoreProps) -> Html {
    let read = walk::letters_read(store);
    let (walk, status) = walk::use_walk(store, read);
    let nest = use_answer(store.word(), NestQuery { k: store.order() });
    let arches = walk::use_arches(store, read);
    let drawings = vec![
        (
            "The walk",
            walk.filter(|_| status.current).map(|walk| walk.drawing),
        ),
        (
            "The nested classes",
            nest.current().map(|nest| Rc::new(nest.drawing.clone())),
        ),
        (
            "The arches",
            arches
                .current()
                .map(|arches| Rc::new(arches.drawing.clone())),
        ),
    ];
    html! {
        <DrawingExportPanel {store} {drawings} />
    }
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
