//! The `language` view's state: the fields that give a language, how `+` and an automaton's labels are read, and whose
//! witnesses are shown.

use piecewise_core::internal::Plus;
use piecewise_core::theory::Measure;
use piecewise_input::files::att::Labels;
use piecewise_input::import::Content;
use piecewise_input::recognition::Wanted;

use super::source::LanguageOptions;
use super::verdict::VerdictQuery;
use crate::screen::{
    ALPHABET, Change, Common, Descriptor, Example, Field, Key, Keyed, Lapse, Ownership, Part,
    Subject, ViewState,
};
use crate::views::word::state::MEASURES;

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Language",
    route: "language",
    purpose: "see the congruence",
    shortcut: Some('8'),
    fields: &[EXPRESSION, ALPHABET, AUTOMATON, TRIED],
    file_field: Some(EXPRESSION),
    word: Ownership::Absent,
    order: Ownership::Own,
    examples: EXAMPLES,
    exports: &[
        "The picture",
        "The formula",
        "The automaton, for Graphviz",
        "The automaton, for OpenFst",
        "Its symbol table, for OpenFst",
        "All results, for a program",
    ],
    parts: &[Part::plain("monoid", "Simon’s theorem")],
    can_hide_values: true,
};

const EXAMPLES: &[Example] = &[
    ("contains `aba` or `bab`", "l=↑(aba | bab)"),
    ("contains `ab`", "l=↑(ab)"),
    ("contains `ab`, and not `ba`", "l=↑(ab) %26 !↑(ba)"),
    ("contains `ab` or `ba`", "l=↑(ab | ba)"),
    ("sorted: `a*b*`", "l=a*b*"),
    ("two words", "l={abab, baba}"),
    ("one word", "l=CAACBABA"),
    ("the subwords of `ABBA`", "l=↓(ABBA)"),
    ("the subwords of `ABRACADABRA`", "l=↓(ABRACADABRA)"),
    ("all words", "l=Σ*&alphabet=ab"),
    ("a cycle: `(ab)*`", "l=(ab)*&k=3"),
    ("a fork: starts with `a`", "l=aΣ*&alphabet=ab&k=3"),
];

pub const EXPRESSION: Field = Field::new("l", "↑(aba | bab)", Wanted::Language);
/// AT&T text. Unless it is empty, it takes the expression's place.
pub const AUTOMATON: Field = Field::new("automaton", "", Wanted::Language);
/// A word to trace.
pub const TRIED: Field = Field::new("try", "", Wanted::Word);

/// The inputs of every query about the language.
pub const SOURCES: [Field; 3] = [EXPRESSION, ALPHABET, AUTOMATON];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LanguageState {
    pub source: LanguageOptions,
    pub measure: Measure,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LanguageAction {
    ReadAs(LanguageOptions),
    Choose(Measure),
}

impl LanguageState {
    /// The question that the view asks.
    pub fn decide(&self, subject: &Subject) -> VerdictQuery {
        VerdictQuery {
            source: self.source,
            measure: self.measure,
            k: subject.order(),
        }
    }
}

impl Keyed for LanguageState {
    const KEYS: &[Key<Self>] = &[
        choice!("measure", measure, MEASURES),
        choice!(
            "plus",
            source.plus,
            [
                ("auto", Plus::Likeliest),
                ("union", Plus::Union),
                ("repeat", Plus::Repetition)
            ]
        ),
        choice!(
            "labels",
            source.labels,
            [
                ("letters", Labels::Letters),
                ("words", Labels::Words),
                ("numbers", Labels::Numbers),
                ("choices", Labels::Choices)
            ]
        ),
    ];
}

impl ViewState for LanguageState {
    type Action = LanguageAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(action: &LanguageAction) -> Change {
        match action {
            LanguageAction::ReadAs(_) => Change::Edit,
            LanguageAction::Choose(_) => Change::Detail,
        }
    }

    fn apply(&mut self, action: LanguageAction, _: &mut Common) {
        match action {
            LanguageAction::ReadAs(source) => self.source = source,
            LanguageAction::Choose(measure) => self.measure = measure,
        }
    }

    fn lapse(&mut self, lapse: Lapse) {
        if lapse == Lapse::Replaced {
            self.source = LanguageOptions::default();
        }
    }

    fn import(&mut self, _: Field, content: Content, Common { subject, .. }: &mut Common) {
        match content {
            Content::Automaton(text, labels) => {
                self.source.labels = labels;
                subject.set(AUTOMATON, text);
                subject.reset(ALPHABET);
            }
            Content::Expression(text) | Content::Word(text) | Content::List(text) => {
                subject.reset(AUTOMATON);
                subject.set(EXPRESSION, text);
            }
        }
    }

    fn has_part(&self, _: &str, common: &Common) -> bool {
        !common.hides_values
    }
}
