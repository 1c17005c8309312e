//! Tests of what views share and keep. `walk` tests the same rules on random actions.

mod walk;

use std::cell::RefCell;

use piecewise_input::text::Text;

use super::kept::{self, TextStore};
use super::*;
use crate::screen::{Handover, U, V};
use crate::views::blocks::state::{BlocksAction, BlocksState};
use crate::views::class::state::{ClassAction, ClassState};
use crate::views::list::state::WORDS;
use crate::views::paper::state::{PaperAction, PaperState};
use crate::views::word;

fn tab(view: View) -> Event {
    PageAction::Show(view.descriptor()).into()
}

fn typed(field: Field, text: &str) -> Event {
    Action::Type(field, text.into()).into()
}

fn fragment(state: &State) -> String {
    link::write(state, link::MAX_TEXT).fragment
}

fn state_after(start: &str, events: &[Event]) -> State {
    let (state, damage) = link::read(start);
    assert!(damage.is_empty(), "{start}: {damage:?}");
    events
        .iter()
        .fold(state, |state, event| state.after(event.clone()))
}

#[track_caller]
fn check(start: &str, events: &[Event], end: &str) {
    assert_eq!(fragment(&state_after(start, events)), end);
}

#[derive(Default)]
struct Texts(RefCell<Vec<Text>>);

impl TextStore for Texts {
    fn keep(&self, text: &Text) -> String {
        self.0.borrow_mut().push(text.clone());
        (self.0.borrow().len() - 1).to_string()
    }

    fn fetch(&self, name: &str) -> Option<Text> {
        self.0.borrow().get(name.parse::<usize>().ok()?).cloned()
    }
}

#[test]
fn the_blocks_tab_stands_an_example_in_and_never_loses_the_word() {
    let (blocks, word, restore) = (
        || tab(View::Blocks),
        || tab(View::Word),
        || PageAction::RestoreWord.into(),
    );
    check(
        "#/word?u=abc",
        &[blocks()],
        "#/blocks?u=AB%5E5ABABAB%5E7AB%5E4",
    );
    check("#/word?u=abb", &[blocks()], "#/blocks?u=abb");
    check("#/blocks?u=abc", &[blocks()], "#/blocks?u=abc");
    check("#/word?u=abc", &[blocks(), word()], "#/word?u=abc");
    check(
        "#/word?u=abc",
        &[blocks(), typed(U, "aab")],
        "#/blocks?u=aab",
    );
    check(
        "#/word?u=abc",
        &[blocks(), typed(U, "aab"), word()],
        "#/word?u=aab",
    );
    check(
        "#/word?u=abc",
        &[blocks(), typed(U, "a"), typed(U, "aab"), restore()],
        "#/word?u=abc",
    );
    check(
        "#/word?u=abc",
        &[blocks(), typed(U, "aab"), word(), restore()],
        "#/word?u=abc",
    );
    check(
        "#/blocks?u=xyz",
        &[Event::own::<BlocksState>(BlocksAction::ShowExample), word()],
        "#/word?u=xyz",
    );
    check(
        "#/word?u=a(bc&notation=off",
        &[blocks(), word()],
        "#/word?u=a%28bc&notation=off",
    );
}

#[test]
fn a_released_link_with_the_users_own_word_still_leads_back_to_it() {
    let (word, restore) = (|| tab(View::Word), || PageAction::RestoreWord.into());
    check(
        "#/blocks?u=AB^5ABABAB^7AB^4&own=abc",
        &[word()],
        "#/word?u=abc",
    );
    check("#/blocks?u=aab&own=abc", &[word()], "#/word?u=aab");
    check("#/blocks?u=aab&own=abc", &[restore()], "#/word?u=abc");
    check("#/class?u=ABBABA&own=ABBACCBCCABAABC", &[word()], "#/word");
    check(
        "#/compare?u=ab&own=10+11&own-as=items",
        &[restore()],
        "#/compare?u=10+11&u-as=items",
    );
    let example = Event::own::<BlocksState>(BlocksAction::ShowExample);
    check(
        "#/blocks?u=xyz&own=abc",
        &[example, restore()],
        "#/word?u=xyz",
    );
}

#[test]
fn the_class_tab_suggests_an_order_unless_there_is_one() {
    let class = || tab(View::Class);
    check("#/word", &[class()], "#/class?u=ABBABA");
    check("#/word", &[class(), tab(View::Word)], "#/word");
    check("#/word?u=A^5", &[class()], "#/class?u=A%5E5&k=4");
    check(
        "#/word?u=A^5",
        &[class(), tab(View::Compare)],
        "#/compare?u=A%5E5",
    );
    check("#/word?u=ab&k=9", &[class()], "#/class?u=ab&k=9");
    check("#/word?u=", &[class()], "#/class?u=&k=1");
    check(
        "#/class?u=ab",
        &[Action::SetOrder(Some(5)).into(), tab(View::Compare)],
        "#/compare?u=ab&k=5",
    );
}

#[test]
fn the_compare_tab_shows_a_small_pair_only_in_place_of_the_default_one() {
    let (enter, leave) = (|| tab(View::Compare), || tab(View::Word));
    check("#/word", &[enter()], "#/compare?u=ABAB&v=ABBA");
    check("#/word", &[enter(), leave()], "#/word");
    check(
        "#/word",
        &[enter(), typed(V, "B"), leave(), enter()],
        "#/compare?u=ABAB&v=B",
    );
    check(
        "#/word",
        &[enter(), leave(), typed(U, "ab"), enter()],
        "#/compare?u=ab",
    );
    check("#/word?u=ab", &[enter()], "#/compare?u=ab");
    check("#/word?v=ab", &[enter()], "#/compare?v=ab");
    check("#/compare", &[enter()], "#/compare");
    check("#/compare?u=ABAB&v=ABBA", &[leave()], "#/word?u=ABAB");
}

#[test]
fn a_handover_replaces_only_what_its_view_shows() {
    let own = "#/learn?u=x&v=y&l=z&k=7&plus=union";
    let open = |view: View, keys: &str| Event::from(Handover::new(view.descriptor(), keys.into()));
    check(own, &[open(View::Word, "u=AB&v=BA&k=3")], "#/word?u=AB");
    check(
        own,
        &[open(View::Word, "u=AB&v=BA&k=3"), tab(View::Compare)],
        "#/compare?u=AB&v=y&k=7",
    );
    check(
        own,
        &[open(View::Compare, "u=AB&v=BA&k=3"), tab(View::Language)],
        "#/language?l=z&k=7&plus=union",
    );
    check(
        own,
        &[open(View::Language, "l=ab&k=3")],
        "#/language?l=ab&k=3",
    );
    check(
        own,
        &[open(View::Language, "l=ab&k=3"), tab(View::Compare)],
        "#/compare?u=x&v=y&k=7",
    );
}

#[test]
fn no_option_or_order_reaches_a_view_that_does_not_share_it() {
    let witness = || word::state::open(TypedWord::spelt("ABC")).into();
    check(
        "#/word?u=1+2&split=items",
        &[tab(View::Longest), witness()],
        "#/word?u=ABC",
    );
    check(
        "#/list?words=ab",
        &[
            tab(View::Language),
            Action::SetOrder(Some(3)).into(),
            tab(View::List),
        ],
        "#/list?words=ab",
    );
    check(
        "#/list?words=ab&case=ignore&k=3",
        &[tab(View::Compare)],
        "#/compare?u=ABAB&v=ABBA",
    );
    let row = PageAction::Import(
        U,
        Content::Word("aB".into()),
        state_after("#/list?case=ignore", &[])
            .screen()
            .common
            .options,
    );
    check(
        "#/word?split=items",
        &[tab(View::List), row.into()],
        "#/word?u=aB&case=ignore",
    );
}

#[test]
fn a_selection_or_a_setting_lapses_with_its_object() {
    check(
        "#/list?words=ab&where=h%3D2&sort=h",
        &[typed(WORDS, "abba")],
        "#/list?words=abba&sort=h",
    );
    check(
        "#/list?words=a,b&column=2",
        &[typed(WORDS, "a,bb")],
        "#/list?words=a%2Cbb&column=2",
    );
    check(
        "#/list?words=a,b&column=2",
        &[typed(WORDS, "x,y")],
        "#/list?words=x%2Cy",
    );
    let (away, back) = (|| tab(View::Class), || tab(View::Word));
    check("#/word?u=ab&at=1", &[away(), back()], "#/word?u=ab&at=1");
    check(
        "#/word?u=ab&at=1",
        &[away(), typed(U, "abb"), back()],
        "#/word?u=abb",
    );
    check(
        "#/class?u=ab&read=1",
        &[Event::own::<ClassState>(ClassAction::Move("abb".into()))],
        "#/class?u=abb",
    );
}

#[test]
fn a_fold_is_in_the_link_and_stays_open_while_the_word_is_typed() {
    let fold = |name, is_open| Event::from(Action::Unfold(name, is_open));
    check(
        "#/class",
        &[fold("normal", true), fold("members", true)],
        "#/class?open=members+normal",
    );
    check(
        "#/class?must=a",
        &[fold("definition", false)],
        "#/class?must=a&open=none",
    );
    check(
        "#/class?step=1",
        &[typed(U, "ab")],
        "#/class?u=ab&open=normal",
    );
}

#[test]
fn each_result_of_the_paper_keeps_its_own_words() {
    let open = |number| Event::own::<PaperState>(PaperAction::Open(number));
    let edited = [tab(View::Paper), open("3.1"), typed(U, "xy"), open("3.8")];
    let then = |last: &[Event]| [&edited[..], last].concat();
    check("#/word?u=mine", &edited, "#/paper?u=ABBACAB&result=3%2E8");
    check(
        "#/word?u=mine",
        &then(&[open("3.1")]),
        "#/paper?u=xy&result=3%2E1",
    );
    check("#/word?u=mine", &then(&[tab(View::Word)]), "#/word?u=mine");
    check(
        "#/word?u=mine",
        &then(&[Event::own::<PaperState>(PaperAction::Close)]),
        "#/paper",
    );
}

#[test]
fn kept_work_of_version_1_opens_whole() {
    let texts = Texts(RefCell::new(vec!["ab".repeat(100_000).into()]));
    let work = "#/blocks?present=1\n\
        word seen uz=&measure=rho&u-in=0\n\
        blocks example u=AB%5E5ABABAB%5E7AB%5E4&step=2\n\
        language seen l=a%2A&k=3\n\
        a line of a later release\n\
        shared 4 uz=&u-in=0";
    let (state, lost) = kept::read(&State::default(), work, &texts);
    assert!(lost.is_empty() && state.screen().common.set_aside.is_some());
    assert_eq!(
        fragment(&state),
        "#/blocks?u=AB%5E5ABABAB%5E7AB%5E4&step=2&present=1"
    );
    assert_eq!(
        fragment(&state.after(tab(View::Language))),
        "#/language?l=a%2A&k=3&present=1"
    );
    let class = state.after(tab(View::Class));
    assert_eq!(
        (class.screen().common.text(U).len(), class.screen().common.k),
        (200_000, Some(4))
    );
    assert_eq!(
        kept::read(&state, "#/word?\nword seen uz=&u-in=7", &texts).1,
        [U]
    );
}

#[test]
fn going_back_returns_a_word_that_a_witness_replaced_and_leaves_later_work() {
    let texts = Texts::default();
    let in_longest = state_after("#/word?u=mine&at=2", &[tab(View::Longest)]);
    let entry = kept::write_screens(&in_longest, &[View::Longest, View::Word], &texts);
    let later = in_longest
        .after(word::state::open(TypedWord::spelt("AB")))
        .after(tab(View::List))
        .after(typed(WORDS, "x"));
    let back = kept::read(&later, &entry, &texts).0;
    assert_eq!(fragment(&back), "#/longest");
    assert_eq!(fragment(&back.after(tab(View::Word))), "#/word?u=mine&at=2");
    assert_eq!(fragment(&back.after(tab(View::List))), "#/list?words=x");
}
