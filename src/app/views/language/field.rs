//! The input of the language view: the field for an expression or an automaton, the buttons that insert
//! signs, the alphabet, and the line that says how the text was read.

use piecewise_core::internal::Plus;
use piecewise_engine::screen::ALPHABET;
use piecewise_engine::screen::Action;
use piecewise_engine::views::language::source::{LanguageDescription, LanguageOptions};
use piecewise_engine::views::language::state::{AUTOMATON, EXPRESSION, LanguageAction, SOURCES};
use piecewise_input::files::att::Labels;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::ends::EndsChoice;
use super::samples::FirstWordsLine;
use super::{Store, StoreProps};
use crate::app::answer::use_answer;
use crate::app::browser::scroll;
use crate::app::callback::{Filter, Setter};
use crate::app::components::{Notice, Offers, PlainArea, located, spoken, suggestion};
use crate::app::prose::alphabet;

const ID: &str = "language-input";
const AUTOMATON_ID: &str = "automaton-input";

/// A sign that a button inserts into the expression.
struct Sign {
    /// What goes before the selection, and what goes after it.
    before: &'static str,
    after: &'static str,
    meaning: &'static str,
}

const SIGNS: [Sign; 8] = [
    Sign {
        before: "↑(",
        after: ")",
        meaning: "The superwords of",
    },
    Sign {
        before: "↓(",
        after: ")",
        meaning: "The subwords of",
    },
    Sign {
        before: "∪",
        after: "",
        meaning: "Or",
    },
    Sign {
        before: "∩",
        after: "",
        meaning: "And",
    },
    Sign {
        before: "¬",
        after: "",
        meaning: "Not",
    },
    Sign {
        before: "Σ",
        after: "",
        meaning: "Any letter",
    },
    Sign {
        before: "ε",
        after: "",
        meaning: "The empty word",
    },
    Sign {
        before: "∅",
        after: "",
        meaning: "The empty language",
    },
];

#[piecewise_macros::component]
pub fn LanguageField(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), store.own.source);
    // An automaton that is emptied to be typed anew keeps its field, until the focus leaves.
    let is_edited = use_state_eq(|| false);
    let oninput = is_edited
        .callback()
        .reform(|event: InputEvent| event.target_unchecked_into::<Element>().id() == AUTOMATON_ID);
    let onfocusout = is_edited.callback().reform(|_| false);
    let is_automaton = *is_edited || !store.text(AUTOMATON).is_empty();
    let fault = answer.current().and_then(|outcome| outcome.as_ref().err());
    let description = answer.current().and_then(|outcome| outcome.as_ref().ok());
    // Once a text has been read, its results stay under an error. Until then a guide takes their place.
    let was_read = use_mut_ref(|| false);
    *was_read.borrow_mut() |= description.is_some();
    let has_no_result = fault.is_some() && !*was_read.borrow();
    let warning = description.and_then(LanguageDescription::odd_signs_warning);
    let offers = (!is_automaton).then(|| {
        html! {
            <Offers {store} field={EXPRESSION} {warning} />
        }
    });
    html! {
        <div class="field language-field" {oninput} {onfocusout}>
            <label for={if is_automaton { AUTOMATON_ID } else { ID }}>
                <span class="unseen">{ "The language " }</span>
                { say!("$L$ =") }
            </label>
            if is_automaton {
                <PlainArea
                    key="automaton"
                    {store}
                    field={AUTOMATON}
                    id={AUTOMATON_ID}
                    hint="Until this has a line, the expression counts"
                    rows=3
                />
            } else {
                <PlainArea
                    key="expression"
                    {store}
                    field={EXPRESSION}
                    id={ID}
                    hint="An expression, such as a*b* or ↑(ab)"
                />
            }
            <div class="signs">
                if is_automaton {
                    { store.button("Back to the expression", Action::Replace(AUTOMATON, "".into())) }
                } else {
                    <span role="group" aria-label="Insert a sign">
                        { for SIGNS.map(|sign| sign_button(store, sign)) }
                    </span>
                }
                <span class="alphabet-field">
                    <label for="alphabet-input">{ "Alphabet" }</label>
                    { description.map(|found| alphabet(&found.alphabet, found.letters > found.alphabet.len())) }
                    <PlainArea {store} field={ALPHABET} id="alphabet-input" hint="add letters" />
                </span>
            </div>
            // After the signs, so that an error never covers the buttons that would mend it.
            <div class={classes!("reading", has_no_result.then_some("in-flow"))}>
                if let Some(fault) = fault {
                    <Notice is_error=true is_quiet=true>
                        <p>{ located(fault) }{ " " }{ offers }</p>
                    </Notice>
                } else {
                    <p>{ offers }{ description.map(|found| described(store, found)) }</p>
                }
            </div>
            if has_no_result {
                { guide(is_automaton) }
            }
            if is_automaton {
                <EndsChoice {store} />
            }
            <FirstWordsLine {store} />
            { spoken(Some(fault.map_or(String::new(), |fault| fault.message.clone()))) }
        </div>
    }
}

fn guide(is_automaton: bool) -> Html {
    let lines: &[&str] = if is_automaton {
        &["Write a line “from to letter” for each transition, such as `0 1 a`."]
    } else {
        &[
            "`ab ∪ ba` is either word, and `a*b*` repeats each letter.",
            "`↑(ab)` is every word that has `ab` as a subword.",
            "`↑(ab) ∩ ¬↑(ba)` has `ab`, and not `ba`.",
        ]
    };
    html! {
        <div class="callout language-guide">
            <p>{ say!("The results appear as soon as $L$ can be read.") }</p>
            for &line in lines {
                <p>{ say!(line) }</p>
            }
        </div>
    }
}

fn sign_button(
    store: &Store,
    Sign {
        before,
        after,
        meaning,
    }: Sign,
) -> Html {
    let onclick = store.send.when(move |_| {
        let area: HtmlTextAreaElement = scroll::find(&format!("#{ID}"))?.unchecked_into();
        let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
        area.set_range_text_with_start_and_end(after, end, end)
            .ok()?;
        // With nothing to close, the sign replaces the selection.
        let kept = if after.is_empty() { 0 } else { end - start };
        area.set_range_text_with_start_and_end(before, start, end - kept)
            .ok()?;
        let caret = start + before.chars().count() as u32 + kept;
        area.set_selection_range(caret, caret).ok()?;
        area.focus().ok()?;
        Some(Action::Type(EXPRESSION, area.value().into()))
    });
    html! {
        <button type="button" translate="no" title={meaning} aria-label={meaning} {onclick}>
            { before.trim_end_matches('(') }
        </button>
    }
}

fn described(store: &Store, found: &LanguageDescription) -> Html {
    let source = store.own.source;
    let offer =
        |label: &'static str, action: LanguageAction| suggestion(label, store.own.on_click(action));
    let plus = |plus: Plus| LanguageAction::ReadAs(LanguageOptions { plus, ..source });
    let labels = |labels: Labels| LanguageAction::ReadAs(LanguageOptions { labels, ..source });
    let (remark, other) = match (found.doubt, found.other_labels, source.labels) {
        (Some(Plus::Union), ..) => (
            "+ was read as union. ",
            Some(offer("Read it as repetition", plus(Plus::Repetition))),
        ),
        (Some(_), ..) => (
            "+ was read as repetition. ",
            Some(offer("Read it as union", plus(Plus::Union))),
        ),
        _ if found.reading.is_some() => ("", None),
        (_, _, Labels::Choices) => (
            "Commas in a label part choices. ",
            Some(offer("Read them as letters", labels(Labels::Words))),
        ),
        (_, Some(Labels::Choices), _) => (
            "A comma in a label is no choice, as in JFLAP. ",
            Some(offer("Read a,b as a or b", labels(Labels::Choices))),
        ),
        (_, _, Labels::Words) => (
            "A long label is a word, as in JFLAP. ",
            Some(offer("Read it as one letter", labels(Labels::Letters))),
        ),
        (_, _, Labels::Numbers) => (
            "The label 0 is the empty word. ",
            Some(offer("Read it as a letter", labels(Labels::Letters))),
        ),
        (_, Some(Labels::Numbers), _) => (
            "The label 0 is a letter. ",
            Some(offer("Read it as the empty word", labels(Labels::Numbers))),
        ),
        (_, Some(other), _) => (
            "A long label is one letter. ",
            Some(offer("Read it as a word", labels(other))),
        ),
        _ => (
            "An automaton, with a line “from to letter” for each transition.",
            None,
        ),
    };
    html! {
        <>
            <span class="applied">{ remark }</span>
            { other }
            if let Some(reading) = &found.reading {
                { say!("Read as {}", expression(reading)) }
            }
        </>
    }
}

fn expression(text: &str) -> Html {
    html! {
        <code translate="no">{ text }</code>
    }
}
