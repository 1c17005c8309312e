//! The parts of the other views that a lesson or a result of the paper can show.

use yew::prelude::*;

use crate::app::components::{WordField, as_typed, order};

use crate::app::store::ViewStore;
use crate::app::views::blocks::Reduction;
use crate::app::views::class::{ArchFacts, Definition, Moves, NestFigure, WalkFigure};
use crate::app::views::compare::{Comparison, Embedding, TreeFigure};
use crate::app::views::language::{AutomatonFigure, Decision, FormulaPanel, LanguageField, Monoid};
use crate::app::views::longest::{LongestResults, limit_fields};
use crate::app::views::word::WordResults;
use piecewise_engine::screen::{Field, U};
use piecewise_engine::screen::{T, V};
use piecewise_engine::views::figure_states::{FigureAction, FigureStates};
use piecewise_engine::views::language::state::EXPRESSION;
use piecewise_engine::views::parts::ViewPart;

pub type FigureStore = ViewStore<FigureStates>;

/// Fields as plain text, where they cannot be typed in.
pub fn fixed_inputs(store: &FigureStore, inputs: &[ViewPart]) -> Html {
    let text =
        |name: &'static str, field: Field| say!("{} = {}", say!(name), as_typed(store.text(field)));
    let (letters, h) = store.own.longest.limits();
    let fixed = |input: &ViewPart| match input {
        ViewPart::U => text("$u$", U),
        ViewPart::V => text("$v$", V),
        ViewPart::T => text("$t$", T),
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

pub fn view_part(store: &FigureStore, only: ViewPart) -> Html {
    let word = || store.inner(&store.own.word, FigureAction::Word);
    let blocks = || store.inner(&store.own.blocks, FigureAction::Blocks);
    let class = || store.inner(&store.own.class, FigureAction::Class);
    let compare = || store.inner(&store.own.compare, FigureAction::Compare);
    let language = || store.inner(&store.own.language, FigureAction::Language);
    let longest = || store.inner(&store.own.longest, FigureAction::Longest);
    match only {
        ViewPart::U => html! {
            <WordField {store} />
        },
        ViewPart::V => html! {
            <WordField {store} field={V} />
        },
        ViewPart::T => html! {
            <WordField {store} field={T} hint="Any word" />
        },
        ViewPart::Order => order(store, &[]),
        ViewPart::Limits => limit_fields(&longest()),
        ViewPart::Embedding => html! {
            <Embedding store={compare()} />
        },
        ViewPart::Verdict | ViewPart::Subwords => html! {
            <Comparison store={compare()} {only} />
        },
        ViewPart::Tree => html! {
            <TreeFigure store={compare()} />
        },
        ViewPart::ClassMap => html! {
            <WalkFigure store={class()} />
        },
        ViewPart::ClassNest => html! {
            <NestFigure store={class()} />
        },
        ViewPart::Arches => html! {
            <ArchFacts store={class()} has_figure=true />
        },
        ViewPart::Constraints => html! {
            <Definition store={class()} />
        },
        ViewPart::Walk => html! {
            <Moves store={class()} />
        },
        ViewPart::Maximum
        | ViewPart::RTable
        | ViewPart::LTable
        | ViewPart::SumTable
        | ViewPart::Vectors => {
            html! {
                <WordResults store={word()} {only} />
            }
        }
        ViewPart::Blocks => html! {
            <Reduction store={blocks()} />
        },
        ViewPart::Binary | ViewPart::Search => html! {
            <LongestResults store={longest()} {only} />
        },
        ViewPart::L => html! {
            <LanguageField store={language()} />
        },
        ViewPart::Automaton => html! {
            <AutomatonFigure store={language()} />
        },
        ViewPart::Decision => html! {
            <Decision store={language()} />
        },
        ViewPart::Formula => html! {
            <FormulaPanel store={language()} />
        },
        ViewPart::Monoid => html! {
            <Monoid store={language()} />
        },
    }
}
