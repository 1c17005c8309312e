//! The `learn` view's state. In an article the position's step counts the questions that have been answered, and in a
//! deck the place is a slide and the presses made on it.

use std::mem::take;

use piecewise_input::recognition::Wanted;
use piecewise_input::strings::boundary_up_to;
use piecewise_input::text::Text;

use super::course::{EXERCISES, LONGEST_TEXT, TOUR};
use super::exercises::{ExerciseSet, Level};
use super::templates::current;
use super::work::{FigureEvent, Named, Target, Work, named};
use crate::screen::{
    AnyKeyed, Change, Common, Descriptor, Field, Handover, Key, Keyed, Lapse, Ownership, Position,
    SWITCH, Subject, ViewState, keys,
};
use crate::sentence::Value;

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Learn",
    route: "learn",
    purpose: "study",
    question: "",
    fields: &[SOURCE],
    file_field: None,
    open_document: Some(open_document),
    word: Ownership::Absent,
    order: Ownership::Absent,
    examples: &[],
    exports: &[],
    parts: &[],
    can_hide_values: false,
};

/// A teacher's own lessons, which are shown instead of the site's. It is compressed early, to fit a QR code.
pub const SOURCE: Field = Field {
    longest_plain: 200,
    ..Field::new("source", "", Wanted::Word)
};

/// Opens the editor on a text, with further keys.
pub fn edit(source: Text, keys: &str) -> Handover {
    Handover {
        texts: vec![(SOURCE, source)],
        ..Handover::new(&DESCRIPTOR, format!("edit=1&{keys}"))
    }
}

/// A file is taken for lessons if it has a heading, or if a teacher's own are on show.
fn open_document(text: &str, subject: &Subject) -> Option<Handover> {
    let has_heading = text
        .lines()
        .take(200)
        .any(|line| line.starts_with("# ") || line.starts_with("## "));
    // The editor says that a text is past the limit, and needs no more of it for that.
    let text = &text[..boundary_up_to(text, LONGEST_TEXT + 4)];
    (has_heading || !subject.is_untouched(SOURCE)).then(|| edit(current(text).into(), ""))
}

/// Opens a lesson at its start, by its name.
pub fn open(lesson: &str) -> Handover {
    Handover::new(&DESCRIPTOR, format!("lesson={}", keys::escape(lesson)))
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LearnState {
    pub lesson: Option<String>,
    /// From 1.
    pub slide: Option<usize>,
    /// A number past the slide's last press means that one.
    pub press: Option<usize>,
    level: Level,
    seed: Option<u64>,
    pub is_editing: bool,
    pub handout: Handout,
    pub work: Work,
    /// The work on the pages that are not on show, as a link's keys, by [`Self::page_name`].
    earlier: Named,
}

/// What is laid out for printing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Handout {
    /// `None` while no handout is on show.
    pub form: Option<Form>,
    pub is_whole_course: bool,
    pub has_answers: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Article,
    Slides,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LearnAction {
    /// Goes to a page of the course, with the work that it was left with.
    Turn {
        lesson: String,
        /// It is the one that a link without a lesson opens.
        is_first: bool,
        /// The slide and the presses made on it. An article has none, and goes on from its last answer.
        place: Option<(usize, usize)>,
    },
    /// Goes to a press of this slide.
    Press {
        slide: usize,
        press: usize,
    },
    /// Something was done in a field or a figure.
    Edit(Target, FigureEvent),
    /// Forgets the edits of the slide, or of the lesson if the slide has the lesson's words.
    Restore(Target),
    /// So many questions are answered now, the target's with this guess.
    Predict {
        target: Target,
        answered: usize,
        question: Vec<Value>,
        guess: Option<String>,
    },
    Exercise(ExerciseSet),
    Print(Handout),
    /// Checks every exercise that has an answer, as for handing them in.
    CheckAll,
    /// Opens the editor on the text that there is, or closes it and starts at the beginning.
    Write(bool),
    /// Gives an editor that opened with no text its first one, which is no place for Back to return to.
    Load(Text),
    /// The caret has come to this slide.
    Preview {
        lesson: Option<String>,
        slide: usize,
    },
    Answer {
        exercise: usize,
        blanks: Vec<String>,
        is_checked: bool,
    },
}

impl LearnState {
    pub fn exercises(&self) -> ExerciseSet {
        ExerciseSet {
            level: self.level,
            seed: self.seed.unwrap_or(1),
        }
    }

    /// Opens the page on show at its start, with none of the work on it.
    pub fn afresh(&self, subject: &Subject) -> Handover {
        let mut written = keys::Written::default();
        written.add(&Self {
            lesson: self.lesson.clone(),
            level: self.level,
            seed: self.seed,
            ..Self::default()
        });
        Handover {
            texts: vec![(SOURCE, subject.text(SOURCE).clone())],
            ..Handover::new(&DESCRIPTOR, written.query())
        }
    }

    fn go_to(&mut self, slide: usize, press: usize) {
        (self.slide, self.press) = (
            Some(slide).filter(|&slide| slide > 1),
            Some(press).filter(|&press| press > 0),
        );
    }

    /// An escaped name has no full stop, so no lesson of the site has the name of a set of exercises or of a lesson
    /// in a link.
    fn name_of(&self, lesson: &str, subject: &Subject) -> String {
        match (lesson, subject.text(SOURCE)) {
            (_, source) if !source.is_empty() => {
                format!(
                    "source.{}.{}",
                    keys::checksum(&mut source.bytes().map(u32::from)),
                    keys::escape(lesson)
                )
            }
            (EXERCISES, _) => format!(
                "{EXERCISES}.{}.{}",
                self.level as usize,
                self.exercises().seed
            ),
            _ => keys::escape(lesson),
        }
    }

    fn page_name(&self, subject: &Subject) -> String {
        self.name_of(self.lesson.as_deref().unwrap_or_default(), subject)
    }

    fn put_work_away(&mut self, position: &mut Position, subject: &Subject) {
        let mut written = keys::Written::default();
        written.add(&take(&mut self.work));
        written.add(&Position {
            step: position.step.take(),
            ..Position::default()
        });
        if !written.pairs.is_empty() {
            self.earlier
                .set(&self.page_name(subject), Some(written.query()));
        }
    }

    fn take_work_out(&mut self, page_name: &str, position: &mut Position) {
        if let Some(query) = self.earlier.set(page_name, None) {
            keys::read_keyed(&mut self.work, &query);
            keys::read_keyed(position, &query);
        }
    }

    /// The set of exercises that was last answered, for when a link to a lesson has forgotten it.
    fn last_set(&self) -> Option<(Level, Option<u64>)> {
        let prefix = format!("{EXERCISES}.");
        let (level, seed) = self.earlier.last_name(&prefix)?[prefix.len()..].split_once('.')?;
        Some((
            LEVELS.get(level.parse::<usize>().ok()?)?.1,
            seed.parse().ok(),
        ))
    }

    fn turn(&mut self, lesson: String, is_first: bool, position: &mut Position, subject: &Subject) {
        if self
            .lesson
            .as_ref()
            .map_or(is_first, |current| *current == lesson)
        {
            return self.lesson = Some(lesson);
        }
        self.put_work_away(position, subject);
        let is_unchosen = lesson == EXERCISES && (self.level, self.seed) == Default::default();
        if let Some(set) = self.last_set().filter(|_| is_unchosen) {
            (self.level, self.seed) = set;
        }
        self.lesson = Some(lesson);
        if is_first {
            self.take_work_out(&self.name_of("", subject), position);
        }
        self.take_work_out(&self.page_name(subject), position);
    }
}

const LEVELS: [(&str, Level); 3] = [("1", Level::Easy), ("2", Level::Medium), ("3", Level::Hard)];

impl Keyed for LearnState {
    const KEYS: &[Key<Self>] = &[
        optional!("lesson", lesson),
        optional!("slide", slide),
        optional!("press", press),
        choice!("level", level, LEVELS),
        optional!("seed", seed),
        choice!("edit", is_editing, SWITCH),
        choice!(
            "print",
            handout.form,
            [
                ("0", None),
                ("article", Some(Form::Article)),
                ("slides", Some(Form::Slides))
            ]
        ),
        choice!("all", handout.is_whole_course, SWITCH),
        choice!("solved", handout.has_answers, SWITCH),
        named!("pages", earlier),
    ];

    fn inner(&self) -> Vec<&dyn AnyKeyed> {
        vec![&self.work]
    }

    fn inner_mut(&mut self) -> Vec<&mut dyn AnyKeyed> {
        vec![&mut self.work]
    }
}

impl ViewState for LearnState {
    type Action = LearnAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(action: &LearnAction) -> Change {
        match action {
            LearnAction::Turn { .. }
            | LearnAction::Restore(_)
            | LearnAction::Write(_)
            | LearnAction::Print(_) => Change::Jump,
            LearnAction::Edit(_, event) => event.change(),
            LearnAction::Exercise(_) => Change::Edit,
            LearnAction::CheckAll
            | LearnAction::Load(_)
            | LearnAction::Preview { .. }
            | LearnAction::Press { .. }
            | LearnAction::Predict { .. }
            | LearnAction::Answer { .. } => Change::Detail,
        }
    }

    fn apply(
        &mut self,
        action: LearnAction,
        Common {
            position, subject, ..
        }: &mut Common,
    ) {
        match action {
            LearnAction::Turn {
                lesson,
                is_first,
                place,
            } => {
                self.turn(lesson, is_first, position, subject);
                position.step.take_if(|_| place.is_some());
                let (slide, press) = place.unwrap_or((1, 0));
                self.go_to(slide, press);
            }
            LearnAction::Press { slide, press } => {
                position.step = None;
                self.go_to(slide, press);
            }
            LearnAction::Load(text) => subject.set(SOURCE, text),
            LearnAction::CheckAll => self.work.check_all(),
            LearnAction::Print(handout) => self.handout = handout,
            LearnAction::Write(is_editing) => {
                self.put_work_away(position, subject);
                (self.is_editing, self.press) = (is_editing, None);
                if !is_editing {
                    (self.lesson, self.slide) = (None, None);
                }
            }
            LearnAction::Preview { lesson, slide } => {
                self.lesson = lesson;
                self.go_to(slide, 0);
            }
            LearnAction::Edit(target, event) => self.work.apply(&target, event),
            LearnAction::Restore(target) => self.work.set_screen(&target, None),
            LearnAction::Predict {
                target,
                answered,
                question,
                guess,
            } => {
                position.step = Some(answered);
                self.work.set_guess(&target, &question, guess.as_deref());
            }
            LearnAction::Exercise(set) => {
                self.put_work_away(position, subject);
                (self.level, self.seed, self.press) = (set.level, Some(set.seed), None);
                self.take_work_out(&self.page_name(subject), position);
            }
            LearnAction::Answer {
                exercise,
                blanks,
                is_checked,
            } => self.work.set_answers(exercise, &blanks, is_checked),
        }
    }

    fn lapse(&mut self, _: Lapse) {}

    fn enter(&mut self, subject: &mut Subject, as_left: Option<&Subject>) {
        if as_left.is_none() && *self == Self::default() && subject.is_untouched(SOURCE) {
            self.lesson = Some(TOUR.into());
        }
    }

    /// Back undoes an edit, but no answer to an exercise, so the latest answers count.
    fn resume(&mut self, Common { subject, .. }: &Common) {
        if let Some(query) = self.earlier.set(&self.page_name(subject), None) {
            let mut latest = Work::default();
            keys::read_keyed(&mut latest, &query);
            self.work.take_answers(latest);
        }
    }

    fn drop_unseen(&mut self, _: &mut Common) {
        self.earlier = Named::default();
    }

    fn clear(&mut self, common: &mut Common) {
        self.put_work_away(&mut common.position, &common.subject);
        (*self, *common) = (
            Self {
                earlier: take(&mut self.earlier),
                ..Self::default()
            },
            Common::new(&DESCRIPTOR),
        );
    }
}
