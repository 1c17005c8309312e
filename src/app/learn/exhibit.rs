//! The parts of the other views that a lesson can show.

use yew::prelude::*;

use crate::app::blocks::Reduction;
use crate::app::class::{Definition, Walk};
use crate::app::compare::{Comparison, Embedding};
use crate::app::components::{WordField, order};
use crate::app::language::{Decision, LanguageField, Monoid};
use crate::app::longest::{Lengths, question};
use crate::app::store::Store;
use crate::app::word::Results;
use piecewise_engine::queries::learn::course::Exhibit;
use piecewise_engine::state::compare::{PROBE, V};

pub fn exhibit(store: &Store, only: Exhibit) -> Html {
    match only {
        Exhibit::U => html! {
            <WordField {store} />
        },
        Exhibit::V => html! {
            <WordField {store} field={V} />
        },
        Exhibit::T => html! {
            <WordField {store} field={PROBE} hint="Any word" />
        },
        Exhibit::Order => order(store, &[]),
        Exhibit::Limits => question(store),
        Exhibit::Embedding => html! {
            <Embedding {store} />
        },
        Exhibit::Verdict | Exhibit::Subwords => html! {
            <Comparison {store} {only} />
        },
        Exhibit::Constraints => html! {
            <Definition {store} />
        },
        Exhibit::Walk => html! {
            <Walk {store} />
        },
        Exhibit::Maximum
        | Exhibit::RTable
        | Exhibit::LTable
        | Exhibit::SumTable
        | Exhibit::Vectors => {
            html! {
                <Results {store} {only} />
            }
        }
        Exhibit::Blocks => html! {
            <Reduction {store} />
        },
        Exhibit::Binary | Exhibit::Search => html! {
            <Lengths {store} {only} />
        },
        Exhibit::L => html! {
            <LanguageField {store} />
        },
        Exhibit::Decision => html! {
            <Decision {store} />
        },
        Exhibit::Monoid => html! {
            <Monoid {store} />
        },
    }
}
