//! The `word` view's state: the chosen measure, the selected maximum, and what the player builds.

use piecewise_core::theory::Measure;

use crate::screen::{
    Change, Common, Descriptor, Example, Handover, Key, Keyed, Lapse, Ownership, TypedWord, U,
    ViewState,
};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Word",
    route: "word",
    purpose: "measure",
    shortcut: Some('1'),
    fields: &[U],
    file_field: Some(U),
    word: Ownership::Shared,
    order: Ownership::Absent,
    examples: EXAMPLES,
    exports: &[
        "Everything",
        "The r-table",
        "The ℓ-table",
        "Their sum",
        "The vectors",
    ],
    parts: &[],
    can_hide_values: true,
};

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=ABBACCBCCABAABC"),
    ("`ABBA`", "u=ABBA"),
    ("a gap between $h$ and $ρ$", "u=CBCBCBCBBCABBABABAAA"),
    ("long but simple", "u=THE FULL WORKS OF WILLIAM SHAKESPEARE"),
    ("short but complex", "u=A^9"),
    ("a trillion copies", "u=c(aabbcc)^1000000000000 ba"),
];

pub const MEASURES: [(&str, Measure); 2] = [("h", Measure::H), ("rho", Measure::Rho)];

/// Opens a word in this view.
pub fn open(word: TypedWord) -> Handover {
    Handover::of_word(&DESCRIPTOR, word)
}

/// What the player builds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Build {
    #[default]
    Table,
    Vector,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct WordState {
    pub measure: Measure,
    /// The selected maximum is the first from this cut (for h) or position (for ρ), and letter.
    pub at: Option<usize>,
    pub letter: Option<String>,
    pub build: Build,
}

#[derive(Clone, Debug, PartialEq)]
pub enum WordAction {
    Choose(Measure),
    Select {
        measure: Measure,
        at: usize,
        letter: Option<String>,
    },
    /// Opens the player, or closes it.
    Play(Option<Build>),
}

impl Keyed for WordState {
    const KEYS: &[Key<Self>] = &[
        choice!("measure", measure, MEASURES),
        optional!("at", at),
        optional!("letter", letter),
        choice!(
            "build",
            build,
            [("table", Build::Table), ("vector", Build::Vector)]
        ),
    ];
}

impl ViewState for WordState {
    type Action = WordAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(_: &WordAction) -> Change {
        Change::Detail
    }

    fn apply(&mut self, action: WordAction, Common { position, .. }: &mut Common) {
        match action {
            WordAction::Choose(measure) => {
                (self.measure, self.at, self.letter) = (measure, None, None)
            }
            WordAction::Select {
                measure,
                at,
                letter,
            } => {
                (self.measure, self.at, self.letter) = (measure, Some(at), letter);
                position.from = None;
            }
            WordAction::Play(build) => {
                self.build = build.unwrap_or_default();
                position.step = build.map(|_| 0);
            }
        }
    }

    fn lapse(&mut self, lapse: Lapse) {
        match lapse {
            Lapse::Order => {}
            Lapse::Hiding => self.build = Build::default(),
            Lapse::Edited | Lapse::Replaced => {
                *self = Self {
                    measure: self.measure,
                    ..Self::default()
                }
            }
        }
    }
}
