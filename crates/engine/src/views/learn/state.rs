//! The `learn` view's state. In an article the position's step counts the questions that have been answered, and in a
//! deck the place is a slide and the presses made on it.

use crate::screen::{
    Change, Common, Descriptor, Handover, Key, Keyed, Lapse, Ownership, ViewState, keys,
};
use crate::views::learn::exercises::{ExerciseSet, Level};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Learn",
    route: "learn",
    purpose: "study",
    shortcut: Some('7'),
    fields: &[],
    file_field: None,
    word: Ownership::Absent,
    order: Ownership::Absent,
    examples: &[],
    exports: &[],
    parts: &[],
    can_hide_values: false,
};

/// Opens a lesson at its start, by its name.
pub fn open(lesson: &str) -> Handover {
    Handover::new(&DESCRIPTOR, format!("lesson={}", keys::escape(lesson)))
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LearnState {
    pub lesson: Option<String>,
    pub edits: Edits,
    /// From 1.
    pub slide: Option<usize>,
    /// A number past the slide's last press means that one.
    pub press: Option<usize>,
    level: Level,
    seed: Option<u64>,
}

/// What the user has changed in a lesson, as the keys of links.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Edits {
    /// The lesson's own state.
    pub lesson: Option<String>,
    /// The states of the slides that set words of their own, each with its slide's number.
    slides: Vec<(usize, String)>,
}

impl Edits {
    pub fn of_slide(&self, slide: usize) -> Option<&String> {
        self.slides
            .iter()
            .find(|edit| edit.0 == slide)
            .map(|edit| &edit.1)
    }

    /// Keys are escaped, so a space can stand between them.
    fn write_slides(&self) -> Option<String> {
        let written: Vec<String> = self
            .slides
            .iter()
            .map(|(slide, keys)| format!("{slide}:{keys}"))
            .collect();
        (!written.is_empty()).then(|| written.join(" "))
    }

    fn read_slides(&mut self, value: &str) -> Option<()> {
        let edit = |written: &str| {
            let (slide, keys) = written.split_once(':')?;
            Some((slide.parse().ok()?, keys.to_owned()))
        };
        self.slides = value.split(' ').map(edit).collect::<Option<_>>()?;
        Some(())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum LearnAction {
    /// Opens a lesson at its start, by its name.
    Open(String),
    /// Goes to a slide.
    Turn {
        lesson: String,
        edits: Edits,
        slide: usize,
        press: usize,
    },
    /// Goes to a press of this slide.
    Press {
        slide: usize,
        press: usize,
    },
    /// The state of that slide, or else of the lesson, is now that of these keys.
    Edit(Option<usize>, String),
    /// Forgets the edits of the lesson, and of that slide.
    Restore(Option<usize>),
    Exercise(ExerciseSet),
}

impl LearnState {
    pub fn exercises(&self) -> ExerciseSet {
        ExerciseSet {
            level: self.level,
            seed: self.seed.unwrap_or(1),
        }
    }

    fn go_to(&mut self, slide: usize, press: usize) {
        (self.slide, self.press) = (
            Some(slide).filter(|&slide| slide > 1),
            Some(press).filter(|&press| press > 0),
        );
    }
}

const LEVELS: [(&str, Level); 3] = [("1", Level::Easy), ("2", Level::Medium), ("3", Level::Hard)];

impl Keyed for LearnState {
    const KEYS: &[Key<Self>] = &[
        optional!("lesson", lesson),
        optional!("slide", slide),
        optional!("press", press),
        optional!("with", edits.lesson),
        Key {
            name: "here",
            write: |state| state.edits.write_slides(),
            read: |state, value| state.edits.read_slides(value),
        },
        choice!("level", level, LEVELS),
        optional!("seed", seed),
    ];
}

impl ViewState for LearnState {
    type Action = LearnAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn lapse(&mut self, _: Lapse) {}

    fn change(action: &LearnAction) -> Change {
        match action {
            LearnAction::Open(_) | LearnAction::Turn { .. } => Change::Jump,
            LearnAction::Press { .. } | LearnAction::Edit(..) => Change::Detail,
            LearnAction::Restore(_) | LearnAction::Exercise(_) => Change::Edit,
        }
    }

    fn apply(&mut self, action: LearnAction, Common { position, .. }: &mut Common) {
        match action {
            LearnAction::Open(name) => {
                position.step = None;
                (self.lesson, self.edits) = (Some(name), Edits::default());
                self.go_to(1, 0);
            }
            LearnAction::Turn {
                lesson,
                edits,
                slide,
                press,
            } => {
                position.step = None;
                (self.lesson, self.edits) = (Some(lesson), edits);
                self.go_to(slide, press);
            }
            LearnAction::Press { slide, press } => {
                position.step = None;
                self.go_to(slide, press);
            }
            LearnAction::Edit(None, keys) => self.edits.lesson = Some(keys),
            LearnAction::Edit(Some(slide), keys) => {
                self.edits.slides.retain(|edit| edit.0 != slide);
                self.edits.slides.push((slide, keys));
            }
            LearnAction::Restore(slide) => {
                self.edits.lesson = None;
                self.edits.slides.retain(|edit| Some(edit.0) != slide);
            }
            LearnAction::Exercise(set) => {
                (self.level, self.seed, self.press) = (set.level, Some(set.seed), None)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::screen::Screen;

    #[test]
    fn the_edits_of_slides_survive_a_link_and_are_restored_one_at_a_time() {
        let edited = Screen::<LearnState>::read("lesson=table&slide=3&press=1")
            .0
            .after_own(LearnAction::Edit(None, "u=AB".into()))
            .after_own(LearnAction::Edit(Some(3), "u=A+B%3A&k=3".into()))
            .after_own(LearnAction::Edit(Some(5), String::new()));
        assert_eq!(
            Screen::read(&keys::write(&edited, keys::MAX_TEXT).query()),
            (edited.clone(), vec![])
        );
        let edits = edited.after_own(LearnAction::Restore(Some(3))).own.edits;
        assert_eq!(
            edits,
            Edits {
                lesson: None,
                slides: vec![(5, String::new())]
            }
        );
    }
}
