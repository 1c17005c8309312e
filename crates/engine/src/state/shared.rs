//! The parts of the state that all views share, and the trait [`ViewState`], by which a view adds its own.

use piecewise_core::Word;
use piecewise_core::internal::read_within;
use piecewise_core::notation::Options;

use super::key::{Field, Key, Keyed};
use piecewise_input::readings::RECIPE;
use piecewise_input::recipes::Recipe;
use piecewise_input::recognition::Wanted;
use piecewise_input::text::{Text, boundary_up_to};

/// The word. It starts as the running example of the paper.
pub const U: Field = Field::word("u", "ABBACCBCCABAABC");

/// The user's own word, while an example stands in for it.
pub const OWN: Field = Field::word("own", "");

/// The texts, how to read them, and the order at which they are compared.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Subject {
    pub(crate) texts: Vec<(Field, Text)>,
    pub options: Options,
    pub k: Option<u32>,
}

impl Keyed for Subject {
    const KEYS: &[Key<Self>] = &[
        optional!("k", k),
        choice!(
            "case",
            options.ignore_case,
            [("keep", false), ("ignore", true)]
        ),
        choice!(
            "spaces",
            options.keep_spaces,
            [("skip", false), ("keep", true)]
        ),
        choice!("notation", options.literal, [("on", false), ("off", true)]),
        choice!(
            "split",
            options.separated,
            [("characters", false), ("items", true)]
        ),
    ];
}

impl Subject {
    fn index(&self, field: Field) -> usize {
        let index = self.texts.iter().position(|entry| entry.0.key == field.key);
        index.expect("every field is listed by its view")
    }

    pub fn text(&self, field: Field) -> &Text {
        &self.texts[self.index(field)].1
    }

    /// The word that the first `most` bytes of u's text give, if they give one.
    pub(crate) fn start_of_word(&self, most: usize) -> Option<Word> {
        let text = self.text(U);
        let end = boundary_up_to(text, most);
        let readings = text.readings();
        if readings.has(&RECIPE) {
            let recipe = Recipe::read(text, false)
                .ok()
                .filter(|recipe| recipe.size().is_ok_and(|size| size <= most))?;
            return recipe.text().parse().ok();
        }
        let start = readings.prepare(&text[..end]);
        // A reading may need the end of the text.
        let is_reliable = end == text.len() || readings.is_empty() || readings == readings.shared();
        read_within(&start, readings.options(self.options), most)
            .ok()
            .filter(|_| is_reliable)
    }

    /// Shows a tab's example in place of the default word. It does nothing, and says so, if u was typed.
    pub(crate) fn stand_in(&mut self, example: &str) -> bool {
        let is_untouched = **self.text(U) == *U.default && self.options == Options::default();
        if is_untouched {
            self.set(OWN, self.text(U).clone());
            self.set(U, example.into());
        }
        is_untouched
    }

    /// Undoes [`Self::stand_in`], unless the example has been edited since.
    pub(crate) fn take_back(&mut self, example: &str) {
        if **self.text(OWN) == *U.default && **self.text(U) == *example {
            self.restore();
        }
    }

    /// Puts the user's own word back.
    pub(crate) fn restore(&mut self) {
        self.set(U, self.text(OWN).clone());
        self.set(OWN, OWN.default_text());
    }

    /// A text as it is to be read. A word with no reading of its own has the same kind of letters
    /// as u, with which it is compared.
    pub fn input(&self, field: Field) -> Text {
        let text = self.text(field);
        match text.readings().is_empty() && field.wanted == Wanted::Word {
            true => text.with(self.text(U).readings().shared()),
            false => text.clone(),
        }
    }

    pub(crate) fn set(&mut self, field: Field, text: Text) {
        let index = self.index(field);
        self.texts[index].1 = text;
    }
}

/// Where the user is within a view. It means nothing for another word, or in another view.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Position {
    /// The player's step. In the `word` view, `None` means that no player is open.
    pub step: Option<usize>,
    /// Where the view's main table or row starts.
    pub from: Option<usize>,
    pub page: Option<u64>,
    /// The part of the view that a link opens on.
    pub part: Option<String>,
}

impl Keyed for Position {
    const KEYS: &[Key<Self>] = &[
        optional!("step", step),
        optional!("from", from),
        optional!("page", page),
        optional!("show", part),
    ];
}

/// How the page is laid out for its audience.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Display {
    /// The compact layout for an iframe.
    pub embedded: bool,
    pub presenting: bool,
    /// The values are hidden, and the player's step counts those revealed.
    pub hides_values: bool,
    /// The view is a slide's figure. The deck moves its steps, so it has no player, and hidden values wait for the
    /// slide's question. No link holds this.
    pub on_slide: bool,
    /// That slide is a page of a handout.
    pub in_handout: bool,
}

const SWITCH: [(&str, bool); 2] = [("0", false), ("1", true)];

impl Keyed for Display {
    const KEYS: &[Key<Self>] = &[
        choice!("embed", embedded, SWITCH),
        choice!("present", presenting, SWITCH),
        choice!("hide", hides_values, SWITCH),
    ];
}

/// How much an action means to the Back button.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    /// A new place, to which Back returns.
    Jump,
    /// Typing: a run of these is one place.
    Edit,
    /// A closer look at the same place.
    Detail,
}

/// One view's own state. Each view implements this in its file of `views/`.
pub trait ViewState: Keyed {
    type Action;

    /// The texts that are typed in this view alone.
    const FIELDS: &[Field] = &[];

    /// A [`Change::Jump`] also goes to the view.
    fn change(_: &Self::Action) -> Change {
        Change::Detail
    }

    fn apply(&mut self, action: Self::Action, subject: &mut Subject, position: &mut Position);

    /// Changes the subject, so that the view has something to show when it is reached by its tab. Opening a link
    /// never calls this.
    fn enter(_: &mut Subject) {}

    /// Undoes that, on the way to another tab.
    fn leave(_: &mut Subject) {}

    /// Forgets what belongs to the [`Position`].
    fn forget_position(&mut self) {}

    /// Takes over what a lesson can set.
    fn adopt(&mut self, _lesson: &Self) {}
}
