//! The `language` view's state: the fields that give a language, how `+` and an automaton's labels are read, and whose
//! witnesses are shown.

use piecewise_core::internal::Plus;
use piecewise_core::theory::Measure;
use piecewise_input::files::att::Labels;
use piecewise_input::files::automata::{AutomatonFormat, has_transition};
use piecewise_input::import::Content;
use piecewise_input::recognition::{TextKind, Wanted, recognise};
use piecewise_input::text::Text;

use super::source::LanguageOptions;
use super::verdict::VerdictQuery;
use crate::screen::MEASURES;
use crate::screen::{
    ALPHABET, Change, Common, Descriptor, Example, Field, Key, Keyed, Lapse, Ownership, Part,
    Subject, ViewState, is_edit,
};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Language",
    route: "language",
    purpose: "see the congruence",
    question: "Do short subwords decide which words are in the set $L$? $↑(w)$ is all words with the subword $w$.",
    fields: &[EXPRESSION, ALPHABET, AUTOMATON, TRIED],
    file_field: Some(EXPRESSION),
    open_document: None,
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
        "The J-classes",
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

/// The values of `plus`, in a link and for the command.
pub const PLUSES: [(&str, Plus); 3] = [
    ("auto", Plus::Likeliest),
    ("union", Plus::Union),
    ("repeat", Plus::Repetition),
];

/// The values of `labels`, in a link and for the command.
pub const LABELS: [(&str, Labels); 5] = [
    ("letters", Labels::Letters),
    ("words", Labels::Words),
    ("numbers", Labels::Numbers),
    ("choices", Labels::Choices),
    ("signs", Labels::Signs),
];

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
    /// Drops the automaton, for the expression that was there before it.
    BackToExpression,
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

/// Whether a text that was typed as an expression is AT&T text, and the user has not said otherwise.
fn is_automaton(text: &Text, subject: &Subject) -> bool {
    let kind = || recognise(text, subject.context(EXPRESSION)).kind;
    text.contains('\n')
        && text.readings().is_empty()
        && kind() == TextKind::Automaton(AutomatonFormat::Att)
}

impl Keyed for LanguageState {
    const KEYS: &[Key<Self>] = &[
        choice!("measure", measure, MEASURES),
        choice!("plus", source.plus, PLUSES),
        choice!("labels", source.labels, LABELS),
    ];
}

impl ViewState for LanguageState {
    type Action = LanguageAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(action: &LanguageAction) -> Change {
        match action {
            LanguageAction::ReadAs(_) => Change::Edit,
            LanguageAction::Choose(_) => Change::Detail,
            LanguageAction::BackToExpression => Change::Jump,
        }
    }

    fn apply(&mut self, action: LanguageAction, common: &mut Common) {
        match action {
            LanguageAction::ReadAs(source) => self.source = source,
            LanguageAction::Choose(measure) => self.measure = measure,
            LanguageAction::BackToExpression => {
                common.subject.reset(AUTOMATON);
                self.source.labels = Labels::default();
            }
        }
    }

    fn lapse(&mut self, lapse: Lapse) {
        if lapse == Lapse::Replaced {
            self.source = LanguageOptions::default();
        }
    }

    /// The two fields share one text area, so the text that was typed decides which of them it is in.
    fn sort_texts(&mut self, subject: &mut Subject, before: &Subject) {
        let [Some(expression), Some(automaton)] =
            [EXPRESSION, AUTOMATON].map(|field| subject.get(field).cloned())
        else {
            return;
        };
        let was = before.text(AUTOMATON);
        if automaton != *was {
            // An automaton with a line half typed is still one.
            let is_edited = is_edit(was, &automaton);
            if !(has_transition(&automaton) || (is_edited && automaton.trim().contains('\n'))) {
                subject.reset(AUTOMATON);
                subject.set(EXPRESSION, automaton);
                self.source = LanguageOptions::default();
            } else if !is_edited && !automaton.contains(was.trim()) {
                self.source.labels = Labels::default();
            }
        } else if expression != *before.text(EXPRESSION) && is_automaton(&expression, subject) {
            subject.reset(EXPRESSION);
            subject.set(AUTOMATON, expression);
        }
    }

    fn drop_unseen(&mut self, common: &mut Common) {
        if !common.is_untouched(AUTOMATON) {
            common.subject.reset(EXPRESSION);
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
