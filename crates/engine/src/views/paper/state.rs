//! The `paper` view's state: the result that is open, its figure, and the words that each other result was left with.

use std::mem::take;

use piecewise_core::notation::Options;

use super::{PaperResult, Variable, entry};
use crate::query::Inputs;
use crate::screen::{
    AnyKeyed, Change, Common, Descriptor, Field, Handover, Key, Keyed, Lapse, Ownership, Position,
    Screen, Subject, T, U, V, ViewState, W, keys,
};
use crate::views::figure_states::{FigureAction, FigureStates};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Paper",
    route: "paper",
    purpose: "research",
    question: "Does each result of the paper hold on words of your own?",
    fields: &[U, V, T, W],
    file_field: None,
    open_document: None,
    word: Ownership::Own,
    order: Ownership::Own,
    examples: &[],
    exports: &[],
    parts: &[],
    can_hide_values: false,
};

/// In the order of a check's inputs.
pub const WORD_FIELDS: [(Variable, Field); 4] = [
    (Variable::U, U),
    (Variable::V, V),
    (Variable::T, T),
    (Variable::W, W),
];

/// A word that the statement is not about is left empty, so that it adds no letters and no errors.
pub fn inputs(subject: &Subject, result: &PaperResult) -> Inputs {
    let text = |(variable, field): (Variable, Field)| match result.variables.contains(&variable) {
        true => subject.input(field),
        false => "".into(),
    };
    Inputs {
        texts: WORD_FIELDS.map(text).into(),
        options: subject.options,
    }
}

/// Opens the result with this number on another view's words.
pub fn open(number: &str, subject: &Subject) -> Handover {
    let k = subject.k.map_or(String::new(), |k| format!("&k={k}"));
    Handover {
        texts: WORD_FIELDS
            .map(|(_, field)| (field, subject.text(field).clone()))
            .into(),
        options: subject.options,
        ..Handover::new(&DESCRIPTOR, format!("result={}{k}", keys::escape(number)))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PaperState {
    /// The number of the statement that is being tried.
    pub result: Option<String>,
    pub figure: FigureStates,
    /// The screens of the results that were open before, as a link's keys.
    earlier: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PaperAction {
    /// Opens a result as it was left, or else on its example.
    Open(&'static str),
    /// Replaces the words that a result is about, by ones in plain capitals.
    Fill(&'static [Variable], [String; 4]),
    Close,
    Figure(FigureAction),
}

/// The value of `result` in a link's keys, still escaped.
fn result_in(query: &str) -> Option<&str> {
    keys::split(query)
        .find(|pair| pair.0 == "result")
        .map(|pair| pair.1)
}

impl Keyed for PaperState {
    const KEYS: &[Key<Self>] = &[
        optional!("result", result),
        // Keys are escaped, so a space can stand between them.
        Key {
            name: "earlier",
            write: |state| Some(state.earlier.join(" ")),
            read: |state, value| {
                state.earlier = value.split_whitespace().map(String::from).collect();
                Some(())
            },
        },
    ];

    fn inner(&self) -> Vec<&dyn AnyKeyed> {
        vec![&self.figure]
    }

    fn inner_mut(&mut self) -> Vec<&mut dyn AnyKeyed> {
        vec![&mut self.figure]
    }
}

impl ViewState for PaperState {
    type Action = PaperAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(action: &PaperAction) -> Change {
        match action {
            PaperAction::Open(_) | PaperAction::Fill(..) | PaperAction::Close => Change::Jump,
            PaperAction::Figure(action) => FigureStates::change(action),
        }
    }

    fn apply(&mut self, action: PaperAction, common: &mut Common) {
        match action {
            PaperAction::Open(number) => {
                self.clear(common);
                let (mut earlier, escaped) = (take(&mut self.earlier), keys::escape(number));
                let left = earlier
                    .iter()
                    .position(|query| result_in(query) == Some(&escaped));
                let example = entry(number).and_then(|entry| entry.example.split_once('?'));
                let query = left.map_or(example.unwrap_or_default().1.into(), |index| {
                    earlier.remove(index)
                });
                let screen = Screen::<Self>::read(&query).0;
                (*self, *common) = (
                    Self {
                        earlier,
                        ..screen.own
                    },
                    screen.common,
                );
            }
            PaperAction::Fill(variables, words) => {
                common.subject.options = Options::default();
                let fields = WORD_FIELDS.into_iter().zip(words);
                let fields = fields.filter(|((variable, _), _)| variables.contains(variable));
                fields.for_each(|((_, field), word)| common.subject.set(field, word.into()));
                common.position = Position::default();
                self.lapse(Lapse::Replaced);
            }
            PaperAction::Close => self.clear(common),
            PaperAction::Figure(action) => self.figure.apply(action, common),
        }
    }

    fn lapse(&mut self, lapse: Lapse) {
        self.figure.lapse(lapse);
    }

    fn drop_unseen(&mut self, common: &mut Common) {
        self.earlier.clear();
        self.figure.word.drop_unseen(common);
        let variables = self
            .result
            .as_deref()
            .and_then(entry)
            .map_or(&[][..], |entry| entry.variables);
        for (_, field) in WORD_FIELDS
            .iter()
            .filter(|(variable, _)| !variables.contains(variable))
        {
            common.subject.reset(*field);
        }
    }

    fn clear(&mut self, common: &mut Common) {
        let mut earlier = take(&mut self.earlier);
        let left = Screen {
            own: take(self),
            common: std::mem::replace(common, Common::new(&DESCRIPTOR)),
        };
        if left.own.result.is_some() {
            let query = keys::write(&left, keys::MAX_TEXT).query();
            earlier.retain(|other| result_in(other) != result_in(&query));
            earlier.push(query);
        }
        self.earlier = earlier;
    }
}
