//! The `word` view's state: the chosen measure, the selected maximum, what the player builds or has revealed, and
//! where the sheet is scrolled to.

use piecewise_core::theory::Measure;

use super::grid::{CellIndex, GRIDS, GridKind};
use crate::screen::{
    Change, Common, Descriptor, Example, Handover, Key, Keyed, Lapse, MEASURES, Ownership,
    TypedWord, U, ViewState,
};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Word",
    route: "word",
    purpose: "measure",
    question: "How long must subwords be to identify $u$? A *subword* is $u$ with some letters deleted.",
    fields: &[U],
    file_field: Some(U),
    open_document: None,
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
    (
        "a Fibonacci word of $10^[209]$ letters",
        "u=Fibonacci(1000)&u-as=rules",
    ),
    (
        "a morphism, iterated",
        "u=(a->ab, b->ac, c->a)^4(a)&u-as=rules",
    ),
];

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

/// How much one press of a presenter's button reveals.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Stride {
    Cell,
    /// A column of a table, or one of the vectors.
    #[default]
    Line,
    Grid,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct WordState {
    pub measure: Measure,
    /// The selected maximum is the first from this cut (for h) or position (for ρ), and letter.
    pub at: Option<usize>,
    pub letter: Option<String>,
    pub build: Build,
    /// Hidden cells that were revealed out of turn.
    pub revealed: Vec<(GridKind, CellIndex)>,
    /// h is revealed, at the step that completes its tables.
    pub has_early_h: bool,
    pub stride: Stride,
    /// How many columns and rows the user has scrolled by. Without it, the sheet shows the step or the selection.
    pub scroll: Option<CellIndex>,
    /// The word is being edited, so the sheet stays where it is, and gives that as `scroll` unless it is the start.
    pub keeps_still: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum WordAction {
    /// Goes to a cut of a word that is not written out, by its decimal digits.
    GoFar(String),
    Choose(Measure),
    Select {
        measure: Measure,
        at: usize,
        letter: Option<String>,
    },
    /// Opens the player, or closes it.
    Play(Option<Build>),
    /// Reveals hidden values up to a step, with h or without.
    RevealUpTo {
        step: usize,
        has_early_h: bool,
    },
    RevealCell(GridKind, CellIndex),
    SetStride(Stride),
    Scroll(CellIndex),
}

impl WordState {
    fn write_revealed(&self) -> Option<String> {
        let cells = self
            .revealed
            .iter()
            .map(|(grid, cell)| format!("{}{cell}", GRIDS[*grid as usize].0));
        Some(cells.collect::<Vec<_>>().join(" "))
    }

    fn read_revealed(&mut self, value: &str) -> Option<()> {
        let cell = |text: &str| {
            GRIDS
                .iter()
                .find_map(|&(sign, grid)| Some((grid, text.strip_prefix(sign)?.parse().ok()?)))
        };
        self.revealed = value.split_whitespace().map(cell).collect::<Option<_>>()?;
        Some(())
    }
}

impl Keyed for WordState {
    const KEYS: &[Key<Self>] = &[
        optional!("scroll", scroll),
        choice!("measure", measure, MEASURES),
        optional!("at", at),
        optional!("letter", letter),
        choice!(
            "build",
            build,
            [("table", Build::Table), ("vector", Build::Vector)]
        ),
        Key {
            name: "cells",
            write: Self::write_revealed,
            read: Self::read_revealed,
        },
        choice!("reveal", has_early_h, [("none", false), ("h", true)]),
        choice!(
            "stride",
            stride,
            [
                ("cell", Stride::Cell),
                ("column", Stride::Line),
                ("grid", Stride::Grid)
            ]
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
            WordAction::GoFar(cut) => _ = position.start_at(&cut),
            WordAction::Choose(measure) => {
                (self.measure, self.at, self.letter, self.keeps_still) = (measure, None, None, true)
            }
            WordAction::Select {
                measure,
                at,
                letter,
            } => {
                (self.measure, self.at, self.letter) = (measure, Some(at), letter);
                (position.from, self.scroll, self.keeps_still) = (None, None, false);
            }
            WordAction::Play(build) => {
                self.lapse(Lapse::Moved);
                (self.build, self.keeps_still) = (build.unwrap_or_default(), build.is_none());
                position.step = build.map(|_| 0);
            }
            WordAction::RevealUpTo { step, has_early_h } => {
                self.lapse(Lapse::Moved);
                (position.step, self.has_early_h) = (Some(step), has_early_h);
                (self.at, self.letter) = (None, None);
            }
            WordAction::RevealCell(grid, cell) if self.revealed.contains(&(grid, cell)) => {}
            WordAction::RevealCell(grid, cell) => self.revealed.push((grid, cell)),
            WordAction::SetStride(stride) => self.stride = stride,
            WordAction::Scroll(scroll) => (self.scroll, self.keeps_still) = (Some(scroll), false),
        }
    }

    fn lapse(&mut self, lapse: Lapse) {
        let settings = Self {
            measure: self.measure,
            stride: self.stride,
            ..Self::default()
        };
        match lapse {
            Lapse::Order => {}
            Lapse::Moved => {
                (self.has_early_h, self.scroll, self.keeps_still) = (false, None, false)
            }
            Lapse::Hiding => {
                *self = Self {
                    at: self.at,
                    letter: self.letter.take(),
                    ..settings
                }
            }
            Lapse::Edited => {
                *self = Self {
                    scroll: self.scroll,
                    keeps_still: true,
                    ..settings
                }
            }
            Lapse::Replaced => *self = settings,
        }
    }

    fn drop_unseen(&mut self, common: &mut Common) {
        self.keeps_still = false;
        if !common.hides_values {
            (self.revealed, self.has_early_h, self.stride) = Default::default();
        }
    }
}
