//! The `word` view's state: the chosen measure, the selected maximum, and what the player builds.

use piecewise_core::theory::Measure;

use crate::state::key::{Key, Keyed};
use crate::state::shared::{Position, Subject, ViewState};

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
        choice!(
            "measure",
            measure,
            [("h", Measure::H), ("rho", Measure::Rho)]
        ),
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

    fn apply(&mut self, action: WordAction, _: &mut Subject, position: &mut Position) {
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

    fn forget_position(&mut self) {
        *self = Self {
            measure: self.measure,
            ..Self::default()
        };
    }
}
