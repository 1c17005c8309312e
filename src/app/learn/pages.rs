//! The course as pages: which one is open, and how it is turned.

use piecewise_engine::queries::learn::course::{EXERCISES, Lesson};
use piecewise_engine::state::learn::LearnAction;
use piecewise_engine::state::{Action, View};
use yew::prelude::*;

use crate::app::browser::keys::use_shortcuts;
use crate::app::browser::scroll;
use crate::app::store::Store;

pub struct Pages<'a> {
    /// Each page's name and title. The last is the exercises.
    all: Vec<(&'a str, &'a str)>,
    pub current: usize,
    /// The link names a page that is not there.
    pub is_lost: bool,
}

impl<'a> Pages<'a> {
    pub fn new(lessons: &'a [Lesson], name: Option<&str>) -> Self {
        let lessons = lessons.iter().map(|lesson| (&*lesson.id, &*lesson.title));
        let all: Vec<_> = lessons.chain([(EXERCISES, "Exercises")]).collect();
        let found = name.map_or(Some(0), |name| all.iter().position(|page| page.0 == name));
        Self {
            all,
            current: found.unwrap_or(0),
            is_lost: found.is_none(),
        }
    }

    fn open(&self, index: usize) -> Option<LearnAction> {
        Some(LearnAction::Study(self.all.get(index)?.0.into()))
    }

    /// The ways to the page before and to the page after.
    pub fn neighbours(&self) -> [Option<LearnAction>; 2] {
        [self.current.wrapping_sub(1), self.current + 1].map(|index| self.open(index))
    }

    pub fn contents(&self, store: &Store) -> Html {
        let entry = |(index, &(name, title)): (usize, &(&str, &str))| {
            let label = html! {
                if name == EXERCISES {
                    { title }
                } else {
                    { index + 1 }
                    <span>{ " " }{ title }</span>
                }
            };
            store.link(
                label,
                LearnAction::Study(name.into()),
                index == self.current,
            )
        };
        html! {
            <nav class="contents" aria-label="Lessons">
                { for self.all.iter().enumerate().map(entry) }
                { store.link("The paper", Action::Show(View::Paper), false) }
            </nav>
        }
    }

    pub fn onward(&self, store: &Store) -> Option<Html> {
        let (_, title) = self.all.get(self.current + 1)?;
        Some(store.link(
            say!("Next: {} →", *title),
            self.open(self.current + 1)?,
            false,
        ))
    }
}

/// Lets a presenter's buttons turn the page, and starts each new page at its title.
#[hook]
pub fn use_turning(store: Store, neighbours: [Option<LearnAction>; 2]) {
    let visited = use_mut_ref(|| false);
    use_effect_with(store.views.learn.lesson.clone(), move |_| {
        if visited.replace(true) {
            scroll::focus(".lesson > h2");
            scroll::to_top();
        }
    });
    let [back, on] = neighbours;
    use_shortcuts(Callback::from(move |key: String| {
        // A presenter turns the page only when there is nothing left on it to show.
        let is_done = |control: &str| !scroll::is_in_sight(control);
        let turn = match key.as_str() {
            _ if !store.display.presenting => None,
            "PageDown"
                if scroll::is_reached("main")
                    && scroll::find(".question-open").is_none()
                    && is_done("[data-testid=step-next]:enabled") =>
            {
                on.clone()
            }
            "PageUp" if scroll::is_at_top() && is_done("[data-testid=step-back]:enabled") => {
                back.clone()
            }
            _ => None,
        };
        turn.map(|action| store.send.emit(action.into())).is_some()
    }));
}
