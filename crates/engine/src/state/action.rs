//! [`Action`], the ways in which the state changes, and [`State::after`], which applies one. Components send actions;
//! those that concern one view alone are defined in its file of `views/`.

use crate::views::language::state::LanguageAction;
use piecewise_input::import::Content;
use std::rc::Rc;

use piecewise_core::notation::Options;

use super::shared::Position;
use super::views::ViewAction;
use super::{Change, Field, OWN, State, U, View, link};
use crate::views::compare::state::CompareAction;
use crate::views::list::state as list;
use crate::views::word::state::Build;
use piecewise_input::readings::Readings;
use piecewise_input::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Goes to a view by its tab.
    Show(View),
    /// A field was edited.
    Type(Field, Text),
    /// A field was filled in one go, as by a large paste.
    Replace(Field, Text),
    /// Puts a text from a file or another view into a field, and goes to a view that has that field.
    Import(Field, Text),
    /// Another reading was chosen for a field's text.
    Reread(Field, Readings),
    /// Opens a word in a view.
    Visit(View, Text),
    /// Opens an example, given as a link's keys, or as a whole link if it is in another view.
    Try(&'static str),
    /// Goes back to the user's own word.
    Restore,
    /// Leaves a lesson for a full view, with the lesson's state.
    Adopt(Rc<State>),
    /// Sets the notation's options.
    Read(Options),
    /// Sets the order k.
    Order(Option<u32>),
    /// Moves the player to a step.
    Step(usize),
    /// Scrolls the view's main table or row to an index.
    From(usize),
    /// Names the part of the view that a link opens on.
    OpenOn(Option<String>),
    Embed(bool),
    Present(bool),
    HideValues(bool),
    /// Any view's own action, which converts into this.
    InView(ViewAction),
}

impl<A: Into<ViewAction>> From<A> for Action {
    fn from(action: A) -> Self {
        Self::InView(action.into())
    }
}

impl Action {
    /// The action that shows some content. A word goes into `field`.
    pub fn import(content: Content, field: Field) -> Self {
        match content {
            Content::Word(text) => Self::Import(field, text),
            Content::List(text) => Self::Import(list::WORDS, text),
            Content::Expression(text) => LanguageAction::Express(text).into(),
            Content::Automaton(text, labels) => LanguageAction::Open(text, labels).into(),
        }
    }

    /// Whether it opens words in a full view.
    pub fn leaves_a_lesson(&self) -> bool {
        matches!(
            self,
            Self::Visit(..)
                | Self::Import(..)
                | Self::InView(ViewAction::Compare(CompareAction::Open { .. }))
        )
    }

    /// What the action means to the Back button.
    pub fn change(&self) -> Change {
        match self {
            Self::Show(_)
            | Self::Restore
            | Self::Try(_)
            | Self::Replace(..)
            | Self::Import(..)
            | Self::Visit(..)
            | Self::Adopt(_) => Change::Jump,
            Self::Type(..) | Self::Read(_) | Self::Reread(..) => Change::Edit,
            Self::InView(action) => action.change(),
            _ => Change::Detail,
        }
    }
}

impl State {
    /// The state that `action` leads to.
    pub fn after(&self, action: impl Into<Action>) -> Self {
        let (mut next, action) = (self.clone(), action.into());
        if self.loses_position(&action) {
            next.position = Position::default();
            next.views.forget_position();
        }
        next.apply(action);
        next
    }

    fn loses_position(&self, action: &Action) -> bool {
        match action {
            Action::Show(view) => *view != self.view,
            Action::Type(field, _) => !field.is_aside(),
            Action::Read(_) | Action::Reread(..) => true,
            _ => action.change() == Change::Jump,
        }
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Show(view) => self.show(view),
            Action::Restore => {
                self.subject.restore();
                if self.view == View::Blocks {
                    self.view = View::Word;
                }
            }
            Action::Type(field, text) | Action::Replace(field, text) => {
                self.subject.set(field, text);
                // Outside the view that set the user's word aside, a new word is their own.
                if field == U && self.view != View::Blocks {
                    self.subject.set(OWN, OWN.default_text());
                }
            }
            Action::Import(field, text) => self.import(field, text),
            Action::Reread(field, readings) => {
                self.subject.set(field, self.text(field).with(readings))
            }
            Action::Visit(view, text) => {
                self.view = view;
                self.subject.set(U, text);
            }
            Action::Try(keys) => self.open_example(keys),
            Action::Adopt(lesson) => self.adopt(&lesson),
            Action::Read(options) => self.subject.options = options,
            Action::Order(k) => self.subject.k = k,
            Action::Step(step) => self.position.step = Some(step),
            Action::From(from) => self.position.from = Some(from),
            Action::OpenOn(part) => self.position.part = part,
            Action::Embed(embedded) => self.display.embedded = embedded,
            Action::Present(presenting) => self.display.presenting = presenting,
            Action::HideValues(hides_values) => {
                self.display.hides_values = hides_values;
                self.position.step = None;
                self.views.word.build = Build::default();
            }
            Action::InView(action) => {
                if action.change() == Change::Jump {
                    self.view = action.view();
                }
                self.views
                    .apply(action, &mut self.subject, &mut self.position);
            }
        }
    }

    fn show(&mut self, view: View) {
        if view != self.view {
            self.view.leave(&mut self.subject);
            view.enter(&mut self.subject);
        }
        self.view = view;
    }

    fn import(&mut self, field: Field, text: Text) {
        self.subject.set(field, text);
        if field == list::WORDS {
            self.views.list.start_anew();
        }
        self.view = match self.view {
            _ if field == list::WORDS => View::List,
            View::Blocks | View::Compare | View::Class => self.view,
            _ => View::Word,
        };
    }

    fn open_example(&mut self, example: &str) {
        if example.starts_with('#') {
            self.views.word = Default::default();
        }
        self.subject.options = Options::default();
        self.views.list.start_anew();
        self.views.language = Default::default();
        for field in Self::fields().filter(|&field| field.is_aside() && field != OWN) {
            self.subject.set(field, field.default_text());
        }
        *self = link::read_over(self, example).0;
    }

    /// Goes to a lesson's view, with as much of the lesson's state as that view shows.
    fn adopt(&mut self, lesson: &Self) {
        self.view = lesson.view;
        if !matches!(self.view, View::Language | View::Longest | View::List) {
            self.subject.set(U, lesson.text(U).clone());
            self.subject.set(OWN, OWN.default_text());
            self.subject.options = lesson.subject.options;
        }
        if matches!(self.view, View::Compare | View::Class | View::Language) {
            self.subject.k = lesson.subject.k;
        }
        for &field in self.view.fields().iter().filter(|field| !field.is_list()) {
            self.subject.set(field, lesson.text(field).clone());
        }
        self.views.word.measure = lesson.views.word.measure;
        self.views.adopt(self.view, &lesson.views);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::views::blocks::state::BlocksAction;

    fn after(start: &str, actions: &[Action]) -> String {
        let step = |state: State, action: &Action| state.after(action.clone());
        link::write(
            &actions.iter().fold(link::read(start).0, step),
            link::MAX_TEXT,
        )
        .fragment
    }

    #[test]
    fn the_blocks_tab_stands_an_example_in_and_never_loses_the_word() {
        let (blocks, word) = (Action::Show(View::Blocks), Action::Show(View::Word));
        let typed = Action::Type(U, "aab".into());
        for (start, actions, end) in [
            (
                "#/word?u=abc",
                vec![blocks.clone()],
                "#/blocks?u=AB%5E5ABABAB%5E7AB%5E4&own=abc",
            ),
            ("#/word?u=abb", vec![blocks.clone()], "#/blocks?u=abb"),
            ("#/blocks?u=abc", vec![blocks.clone()], "#/blocks?u=abc"),
            (
                "#/word?u=abc",
                vec![blocks.clone(), word.clone()],
                "#/word?u=abc",
            ),
            (
                "#/word?u=abc",
                vec![blocks.clone(), typed.clone(), word],
                "#/word?u=aab&own=abc",
            ),
            (
                "#/blocks?u=xyz&own=abc",
                vec![BlocksAction::ShowExample.into(), Action::Restore],
                "#/word?u=abc",
            ),
            (
                "#/word?u=abc",
                vec![blocks, typed, Action::Restore],
                "#/word?u=abc",
            ),
        ] {
            assert_eq!(after(start, &actions), end);
        }
    }

    #[test]
    fn opening_a_lesson_in_its_view_replaces_only_what_that_view_shows() {
        let own = "#/learn?u=x&v=y&l=z&k=7&plus=union";
        for (lesson, end) in [
            ("#/word?u=AB&v=BA&k=3", "#/word?u=AB&v=y&l=z&k=7&plus=union"),
            (
                "#/compare?u=AB&v=BA&k=3",
                "#/compare?u=AB&v=BA&l=z&k=3&plus=union",
            ),
            ("#/language?l=ab&k=3", "#/language?u=x&v=y&l=ab&k=3"),
            ("#/longest?h=4", "#/longest?u=x&v=y&l=z&k=7&h=4&plus=union"),
        ] {
            assert_eq!(
                after(own, &[Action::Adopt(link::read(lesson).0.into())]),
                end
            );
        }
    }

    #[test]
    fn a_shared_link_has_a_list_only_in_its_view() {
        let shared =
            |start: &str| link::write(&link::read(start).0.to_share(), link::MAX_TEXT).fragment;
        assert_eq!(shared("#/word?u=ab&words=ba"), "#/word?u=ab");
        assert_eq!(shared("#/list?words=ba"), "#/list?words=ba");
    }

    #[test]
    fn the_class_tab_suggests_an_order_unless_there_is_one() {
        let class = [Action::Show(View::Class)];
        assert_eq!(
            after("#/word", &class),
            "#/class?u=ABBABA&own=ABBACCBCCABAABC"
        );
        assert_eq!(
            after("#/word", &[class[0].clone(), Action::Show(View::Word)]),
            "#/word"
        );
        assert_eq!(after("#/word?u=A^5", &class), "#/class?u=A%5E5&k=4");
        assert_eq!(after("#/word?u=ab&k=9", &class), "#/class?u=ab&k=9");
        assert_eq!(after("#/word?u=", &class), "#/class?u=&k=1");
    }
}
