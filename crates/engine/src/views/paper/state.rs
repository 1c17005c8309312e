//! The `paper` view's state. Its words are those of `compare`.

use piecewise_core::notation::Options;

use crate::query::Inputs;
use crate::state::State;
use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Change, Position, Subject, U, ViewState};
use crate::views::compare::state::{PROBE, SHUFFLE, V};
use crate::views::paper::{PaperResult, Variable};

/// In the order of a check's inputs.
pub const WORD_FIELDS: [(Variable, Field); 4] = [
    (Variable::U, U),
    (Variable::V, V),
    (Variable::T, PROBE),
    (Variable::W, SHUFFLE),
];

/// A word that the statement is not about is left empty, so that it adds no letters and no errors.
pub fn inputs(state: &State, result: &PaperResult) -> Inputs {
    let text = |(variable, field): (Variable, Field)| match result.variables.contains(&variable) {
        true => state.subject.input(field),
        false => "".into(),
    };
    Inputs {
        texts: WORD_FIELDS.map(text).into(),
        options: state.subject.options,
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PaperState {
    /// The number of the statement that is being tried.
    pub result: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PaperAction {
    /// Tries a result on the words that there are.
    Open(&'static str),
    /// Replaces the words that a result is about, by ones in plain capitals.
    Fill(&'static [Variable], [String; 4]),
    Close,
}

impl Keyed for PaperState {
    const KEYS: &[Key<Self>] = &[optional!("result", result)];
}

impl ViewState for PaperState {
    type Action = PaperAction;

    fn change(action: &PaperAction) -> Change {
        if *action == PaperAction::Close {
            Change::Detail
        } else {
            Change::Jump
        }
    }

    fn apply(&mut self, action: PaperAction, subject: &mut Subject, _: &mut Position) {
        match action {
            PaperAction::Open(number) => self.result = Some(number.into()),
            PaperAction::Fill(variables, words) => {
                subject.options = Options::default();
                let fields = WORD_FIELDS
                    .into_iter()
                    .zip(words)
                    .filter(|((variable, _), _)| variables.contains(variable));
                fields.for_each(|((_, field), word)| subject.set(field, word.into()));
            }
            PaperAction::Close => self.result = None,
        }
    }
}
