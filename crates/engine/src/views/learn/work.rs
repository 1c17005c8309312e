//! [`Work`]: what the user has done on one page of the course, which is a lesson or a set of exercises.
//!
//! A lesson has a screen of its own, which starts from its words. A slide that sets words has another, which starts
//! from the lesson's. A figure shows one of those, with a selection and a player of its own. Each is held as a link's
//! keys, and only once the user has changed it.

use super::slides::Setting;
use crate::screen::{Action, AnyScreen, Change, Key, Keyed, Lapse, Screen, ViewState, keys};
use crate::sentence::Value;
use crate::views::figure_states::{FigureAction, FigureStates};

pub type Figures = Screen<FigureStates>;

/// Texts with names. A link has them as `NAME:TEXT`, with spaces between, so no text may have a space.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Named(Vec<(String, String)>);

impl Named {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0
            .iter()
            .find(|entry| entry.0 == name)
            .map(|entry| &*entry.1)
    }

    /// Gives the text that the name had.
    pub fn set(&mut self, name: &str, text: Option<String>) -> Option<String> {
        let old = self
            .0
            .iter()
            .position(|entry| entry.0 == name)
            .map(|index| self.0.remove(index).1);
        self.0.extend(text.map(|text| (name.into(), text)));
        old
    }

    pub fn last_name(&self, start: &str) -> Option<&str> {
        self.0
            .iter()
            .map(|entry| &*entry.0)
            .rfind(|name| name.starts_with(start))
    }

    pub fn write(&self) -> Option<String> {
        let entries: Vec<String> = self
            .0
            .iter()
            .map(|(name, text)| format!("{name}:{text}"))
            .collect();
        Some(entries.join(" "))
    }

    pub fn read(&mut self, value: &str) -> Option<()> {
        let entry = |entry: &str| {
            entry
                .split_once(':')
                .map(|(name, text)| (name.into(), text.into()))
        };
        self.0 = value.split_whitespace().map(entry).collect::<Option<_>>()?;
        Some(())
    }
}

/// A key for a field that is a [`Named`].
macro_rules! named {
    ($name:literal, $field:ident) => {
        Key {
            name: $name,
            write: |state| state.$field.write(),
            read: |state, value| state.$field.read(value),
        }
    };
}
pub(super) use named;

/// One of a lesson's screens.
#[derive(Clone, Debug, PartialEq)]
pub struct Target {
    /// The link that the lesson starts from.
    pub start: String,
    pub setting: Option<Setting>,
    /// For a figure or a question, the number of its slide and its index there.
    pub item: Option<(usize, usize)>,
}

impl Target {
    /// The number of the slide whose words it has, or 0 for the lesson's.
    fn owner(&self) -> usize {
        self.setting.as_ref().map_or(0, |setting| setting.slide)
    }

    fn item_name(&self) -> Option<String> {
        self.item
            .map(|(slide, index)| format!("{}x{slide}x{index}", self.owner()))
    }
}

fn keys_of(link: &str) -> &str {
    link.split_once('?').map_or(link, |(_, keys)| keys)
}

#[derive(Clone, Debug, PartialEq)]
pub enum FigureEvent {
    Common(Action),
    Own(FigureAction),
}

impl FigureEvent {
    pub fn change(&self) -> Change {
        match self {
            Self::Common(action) => action.change(),
            Self::Own(action) => FigureStates::change(action),
        }
    }

    fn applied_to(self, screen: &Figures) -> Figures {
        match self {
            Self::Common(action) => screen.after(action),
            Self::Own(action) => screen.after_own(action),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Work {
    lesson: Option<String>,
    /// By the number of the slide.
    slides: Named,
    /// What each figure adds to the screen that it shows.
    figures: Named,
    /// What was predicted, escaped, after a checksum of the values in its question.
    guesses: Named,
    /// What is in the blanks of each exercise, escaped, with commas between.
    answers: Named,
    /// The same, for the exercises whose answers were checked.
    checked: Named,
}

impl Keyed for Work {
    const KEYS: &[Key<Self>] = &[
        optional!("with", lesson),
        named!("here", slides),
        named!("figures", figures),
        named!("guesses", guesses),
        named!("answers", answers),
        named!("checked", checked),
    ];
}

/// A screen without its selections and its player.
pub fn without_place(screen: &Figures) -> Figures {
    let mut screen = screen.clone();
    AnyScreen::forget_position(&mut screen, Lapse::Edited);
    screen
}

fn question_name(question: &[Value]) -> String {
    let values = question
        .iter()
        .flat_map(|value| value.text().bytes().chain([0]));
    keys::checksum(&mut values.map(u32::from))[..4].to_owned() + "x"
}

fn written(screen: &Figures) -> keys::Written {
    keys::write(screen, keys::MAX_TEXT)
}

impl Work {
    /// The screen of the lesson or the slide, and what could not be read of the keys that give it.
    pub fn screen(&self, Target { start, setting, .. }: &Target) -> (Figures, Vec<String>) {
        let lesson = || Figures::read(self.lesson.as_deref().unwrap_or(keys_of(start)));
        match setting
            .as_ref()
            .map(|setting| (setting, self.slides.get(&setting.slide.to_string())))
        {
            None => lesson(),
            Some((_, Some(edited))) => Figures::read(edited),
            Some((setting, None)) => {
                let mut screen = lesson().0;
                let unread = keys::read(&mut screen, keys_of(&setting.keys));
                (screen, unread)
            }
        }
    }

    /// As much of the work as [`Self::screen`] depends on.
    pub fn screens(&self) -> Self {
        Self {
            lesson: self.lesson.clone(),
            slides: self.slides.clone(),
            ..Self::default()
        }
    }

    /// That screen, as the target's figure has it.
    pub fn figure(&self, target: &Target, screen: &Figures) -> Figures {
        let Some(place) = target.item_name().and_then(|name| self.figures.get(&name)) else {
            return screen.clone();
        };
        let mut screen = without_place(screen);
        keys::read(&mut screen, place);
        screen
    }

    /// New words and settings go to the lesson or the slide, and the rest stays with the figure.
    pub fn apply(&mut self, target: &Target, event: FigureEvent) {
        let shared = self.screen(target).0;
        let Some(name) = target.item_name() else {
            return self.set_screen(target, Some(&event.applied_to(&shared)));
        };
        let next = event.applied_to(&self.figure(target, &shared));
        let settled = without_place(&next);
        let settled_pairs = written(&settled).pairs;
        if settled_pairs != written(&without_place(&shared)).pairs {
            self.set_screen(target, Some(&settled));
        }
        let mut place = written(&next);
        place.pairs.retain(|pair| !settled_pairs.contains(pair));
        self.figures.set(&name, Some(place.query()));
    }

    /// `None` restores it. The selections that were about its words go with them.
    pub fn set_screen(&mut self, target: &Target, screen: Option<&Figures>) {
        let query = screen.map(|screen| written(screen).query());
        let is_new_subject = screen
            .is_none_or(|screen| screen.common.subject != self.screen(target).0.common.subject);
        let prefix = match target.owner() {
            0 => {
                self.lesson = query;
                String::new()
            }
            slide => {
                self.slides.set(&slide.to_string(), query);
                format!("{slide}x")
            }
        };
        if is_new_subject {
            self.figures.0.retain(|entry| !entry.0.starts_with(&prefix));
        }
    }

    /// Whether there is anything to restore.
    pub fn is_edited(&self, target: &Target) -> bool {
        let prefix = format!("{}x", target.owner());
        self.figures.last_name(&prefix).is_some()
            || match target.owner() {
                0 => self.lesson.is_some(),
                slide => self.slides.get(&slide.to_string()).is_some(),
            }
    }

    /// The guess at a question. One that was made on other words is a guess at another question.
    pub fn guess(&self, target: &Target, question: &[Value]) -> Option<String> {
        let guess = self
            .guesses
            .get(&target.item_name()?)?
            .strip_prefix(&question_name(question))?;
        Some(keys::unescape(guess).0)
    }

    pub fn set_guess(&mut self, target: &Target, question: &[Value], guess: Option<&str>) {
        let guess = guess.map(|guess| question_name(question) + &keys::escape(guess));
        self.guesses
            .set(&target.item_name().unwrap_or_default(), guess);
    }

    pub fn check_all(&mut self) {
        self.checked.0.append(&mut self.answers.0);
    }

    pub fn take_answers(&mut self, other: Self) {
        (self.answers, self.checked) = (other.answers, other.checked);
    }

    /// What is in the blanks of an exercise, and whether that was checked.
    pub fn answers(&self, exercise: usize) -> (Vec<String>, bool) {
        let name = exercise.to_string();
        let checked = self.checked.get(&name);
        let blanks = checked
            .or(self.answers.get(&name))
            .into_iter()
            .flat_map(|blanks| blanks.split(','));
        (
            blanks.map(|blank| keys::unescape(blank).0).collect(),
            checked.is_some(),
        )
    }

    pub fn set_answers(&mut self, exercise: usize, blanks: &[String], is_checked: bool) {
        let joined = blanks
            .iter()
            .map(|blank| keys::escape(blank))
            .collect::<Vec<_>>()
            .join(",");
        let is_draft = !is_checked && blanks.iter().any(|blank| !blank.is_empty());
        self.answers
            .set(&exercise.to_string(), is_draft.then(|| joined.clone()));
        self.checked
            .set(&exercise.to_string(), is_checked.then_some(joined));
    }
}
