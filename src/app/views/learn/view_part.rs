//! The parts of the other views that a lesson can show.

use yew::prelude::*;

use crate::app::components::{WordField, order};
use crate::app::prose::word;
use crate::app::store::Store;
use crate::app::views::blocks::Reduction;
use crate::app::views::class::{ArchFacts, Definition, Moves, NestFigure, WalkFigure};
use crate::app::views::compare::{Comparison, Embedding, TreeFigure};
use crate::app::views::language::{AutomatonFigure, Decision, FormulaPanel, LanguageField, Monoid};
use crate::app::views::longest::{LongestResults, limit_fields};
use crate::app::views::word::WordResults;
use piecewise_engine::state::{Field, U};
use piecewise_engine::views::compare::state::{PROBE, V};
use piecewise_engine::views::language::state::EXPRESSION;
use piecewise_engine::views::learn::course::ViewPart;

/// Fields as plain text, where they cannot be typed in.
pub fn fixed_inputs(store: &Store, inputs: &[ViewPart]) -> Html {
    let text =
        |name: &'static str, field: Field| say!("{} = {}", say!(name), word(store.text(field)));
    let (letters, h) = store.views.longest.limits();
    let fixed = |input: &ViewPart| match input {
        ViewPart::U => text("$u$", U),
        ViewPart::V => text("$v$", V),
        ViewPart::T => text("$t$", PROBE),
        ViewPart::L => text("$L$", EXPRESSION),
        ViewPart::Order => say!("$k = {}$", store.order()),
        _ => say!("An alphabet of size {}, and $h ≤ {}$", letters, h),
    };
    html! {
        <p class="fixed-inputs">
            for input in inputs {
                <span>{ fixed(input) }</span>
            }
        </p>
    }
}

pub fn view_part(store: &Store, only: ViewPart) -> Html {
    match only {
        ViewPart::U => html! {
            <WordField {store} />
        },
        ViewPart::V => html! {
            <WordField {store} field={V} />
        },
        ViewPart::T => html! {
            <WordField {store} field={PROBE} hint="Any word" />
        },
        ViewPart::Order => order(store, &[]),
        ViewPart::Limits => limit_fields(store),
        ViewPart::Embedding => html! {
            <Embedding {store} />
        },
        ViewPart::Verdict | ViewPart::Subwords => html! {
            <Comparison {store} {only} />
        },
        ViewPart::Tree => html! {
            <TreeFigure {store} />
        },
        ViewPart::ClassMap => html! {
            <WalkFigure {store} />
        },
        ViewPart::ClassNest => html! {
            <NestFigure {store} />
        },
        ViewPart::Arches => html! {
            <ArchFacts {store} has_figure=true />
        },
        ViewPart::Constraints => html! {
            <Definition {store} />
        },
        ViewPart::Walk => html! {
            <Moves {store} />
        },
        ViewPart::Maximum
        | ViewPart::RTable
        | ViewPart::LTable
        | ViewPart::SumTable
        | ViewPart::Vectors => {
            html! {
                <WordResults {store} {only} />
            }
        }
        ViewPart::Blocks => html! {
            <Reduction {store} />
        },
        ViewPart::Binary | ViewPart::Search => html! {
            <LongestResults {store} {only} />
        },
        ViewPart::L => html! {
            <LanguageField {store} />
        },
        ViewPart::Automaton => html! {
            <AutomatonFigure {store} />
        },
        ViewPart::Decision => html! {
            <Decision {store} />
        },
        ViewPart::Formula => html! {
            <FormulaPanel {store} />
        },
        ViewPart::Monoid => html! {
            <Monoid {store} />
        },
    }
}
