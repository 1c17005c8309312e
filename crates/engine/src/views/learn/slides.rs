//! Cuts a lesson into slides, each with at most one figure or exercise, one question and as much text as fits.
//!
//! The cuts depend on the file alone, never on the screen, so a slide has the same number for the teacher and for a
//! student's phone.

use std::mem::take;

use num_traits::ToPrimitive;
use piecewise_input::display::clip;
use serde::{Deserialize, Serialize};

use super::course::{LessonItem, MOST_SLIDES_IN_A_LESSON, Mistake};
use super::prose::{Node, Prose};
use super::reader::{WrittenExercise, WrittenLesson};
use super::words::{Words, usual_fields};
use crate::query::{Failure, Job, Query};
use crate::views::View;
use crate::views::blocks::{BlocksAnswer, DerivationQuery};
use crate::views::parts::ViewPart;

/// The characters that fit on a slide of 1024×768 with a figure, and without one. A longer paragraph stands alone,
/// in smaller type.
const TEXT_WITH_FIGURE: usize = 420;
const TEXT_ALONE: usize = 600;
/// A figure with more steps is shown finished, since nobody would press through them.
const MOST_STEPS: usize = 40;
const LONGEST_SUMMARY: usize = 44;

/// The mistakes that one slide lists. More are most likely the same one again.
const MOST_MISTAKES: usize = 20;

/// What stands between one heading or `---` and the next.
#[derive(Default)]
pub(super) struct Piece {
    pub line: usize,
    /// After `---` it has none, and goes on with the title, the fields and the words before it.
    pub title: Option<Prose>,
    pub words: Words,
    pub items: Vec<LessonItem>,
    pub exercises: Vec<WrittenExercise>,
    pub mistakes: Vec<Mistake>,
}

impl Piece {
    pub fn is_blank(&self) -> bool {
        self.title.is_none() && self.items.is_empty() && self.exercises.is_empty()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    /// Where it starts, from 1.
    pub line: usize,
    pub title: Option<Prose>,
    /// It goes on from the slide before, under the same title.
    pub is_continued: bool,
    pub setting: Option<Setting>,
    /// The fields at its top.
    pub inputs: Vec<ViewPart>,
    /// The words that an article must name before it, since they are not those of the slide before.
    pub named: Vec<ViewPart>,
    /// These include a field where the article has it.
    pub items: Vec<LessonItem>,
    pub mistakes: Vec<Mistake>,
}

/// A slide's own words, from `@set`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    /// A link, whose keys are read over the lesson's.
    pub keys: String,
    /// The number, from 1, of the first slide that has them. Those that continue it share its edits.
    pub slide: usize,
}

impl Slide {
    pub fn has_question(&self) -> bool {
        self.items.iter().any(LessonItem::is_question)
    }

    /// What an overview calls it.
    pub fn summary(&self) -> Prose {
        if let (Some(title), false) = (&self.title, self.is_continued) {
            return title.clone();
        }
        let first = self
            .items
            .iter()
            .find_map(LessonItem::prose)
            .map(|prose| prose.plain("…"));
        let text = clip(first.as_deref().unwrap_or("A figure"), LONGEST_SUMMARY);
        Prose {
            nodes: vec![Node::Text(text)],
            ..Prose::default()
        }
    }
}

/// The view that some words name, or else that of the first figure among the items.
fn view_of(words: &Words, items: &[LessonItem]) -> Option<View> {
    words
        .view
        .or_else(|| View::named(items.iter().find_map(LessonItem::figure)?.route()))
}

fn link(view: Option<View>, words: &Words) -> String {
    format!(
        "#/{}?{}",
        view.unwrap_or(View::FIRST).route(),
        words.query()
    )
}

/// The link that a lesson starts from, and its slides.
pub(super) fn cut(
    WrittenLesson {
        mut pieces,
        wants_no_fields,
        ..
    }: WrittenLesson,
) -> (String, Vec<Slide>) {
    let common = take(&mut pieces[0].words);
    pieces[0].mistakes.extend(common.mistakes(&common));
    let view = pieces
        .iter()
        .find_map(|piece| view_of(&common, &piece.items));
    let has_fields = wants_no_fields
        || pieces
            .iter()
            .flat_map(|piece| &piece.items)
            .any(|item| item.input().is_some());
    let has_titles = pieces.iter().any(|piece| piece.title.is_some());
    drop_blanks(&mut pieces);
    let fields = fields_of(&pieces);

    let (mut slides, mut in_article, mut exercises) = (Vec::<Slide>::new(), Vec::new(), 0);
    let (mut title, mut own, mut setting) = (None, Words::default(), None);
    let mut before = (None, Words::default());
    for (mut piece, mut inputs) in pieces.into_iter().zip(fields) {
        // A new slide starts from the lesson's words. If the lesson has none, it goes on with those before it.
        if piece.title.is_some() && !common.is_empty() {
            (own, setting) = (Words::default(), None);
        }
        own = own.and(&piece.words);
        let words = common.and(&own);
        let view = view_of(&words, &piece.items).or(view);
        if !piece.words.is_empty() {
            piece.mistakes.extend(piece.words.mistakes(&words));
            setting = Some(Setting {
                keys: link(view, &own),
                slide: slides.len() + 1,
            });
        }
        let uses_words = |item: &LessonItem| {
            item.figure().is_some() || item.prose().is_some_and(|prose| !prose.facts.is_empty())
        };
        let wants_fields = !has_fields && piece.items.iter().any(uses_words);
        for (before, exercise) in take(&mut piece.exercises).into_iter().enumerate() {
            let place = (exercise.place + before).min(piece.items.len());
            match exercise.pose(exercises, &words) {
                Ok(item) => piece.items.insert(place, item),
                Err(mistake) => piece.mistakes.push(mistake),
            }
            exercises += 1;
        }
        if wants_fields {
            inputs = usual_fields(view.unwrap_or(View::FIRST)).to_vec();
            inputs.extend(
                piece
                    .items
                    .contains(&LessonItem::Show(ViewPart::Embedding))
                    .then_some(ViewPart::T),
            );
            piece
                .items
                .splice(..0, inputs.iter().copied().map(LessonItem::Show));
        }
        if has_titles || wants_fields {
            // An article has each field once, for the lesson's own words.
            piece.items.retain(|item| {
                let Some(input) = item.input() else {
                    return true;
                };
                let is_first = setting.is_none() && !in_article.contains(&input);
                in_article.extend(is_first.then_some(input));
                is_first
            });
        }
        piece.mistakes.sort_by_key(|mistake| mistake.line);
        piece.mistakes.truncate(MOST_MISTAKES);
        let (is_new, mut items) = (
            piece.title.is_some() || slides.is_empty(),
            piece.items.into_iter(),
        );
        title = piece.title.or(title);
        // A slide's own words stay when the reader changes the lesson's, so they are named even if they start alike.
        let owner = setting.as_ref().map(|setting| setting.slide);
        let mut named = Vec::new();
        if owner != before.0 {
            named.clone_from(&inputs);
            let set = own.texts().into_iter().chain(before.1.texts());
            set.for_each(|text| named.extend((!named.contains(&text)).then_some(text)));
        }
        named.retain(|word| !items.as_slice().contains(&LessonItem::Show(*word)));
        before = (owner, own.clone());
        let shapes: Vec<Shape> = items.as_slice().iter().map(Shape::of).collect();
        for (index, count) in split(&shapes, true).into_iter().enumerate() {
            let items: Vec<LessonItem> = items.by_ref().take(count).collect();
            let first_text = items
                .iter()
                .find_map(LessonItem::prose)
                .filter(|_| index > 0);
            slides.push(Slide {
                line: first_text.map_or(piece.line, |prose| prose.line),
                title: title.clone(),
                is_continued: index > 0 || !is_new,
                setting: setting.clone(),
                inputs: inputs.clone(),
                named: take(&mut named),
                items,
                mistakes: take(&mut piece.mistakes),
            });
        }
    }
    (link(view, &common), slides)
}

/// A piece with nothing to show is no slide, unless it is the only one. What it says goes to the next.
fn drop_blanks(pieces: &mut Vec<Piece>) {
    let (mut kept, mut blank) = (Vec::new(), None::<Piece>);
    for mut piece in take(pieces) {
        if let Some(before) = blank.take() {
            piece.line = before.line;
            piece.words = before.words.and(&piece.words);
            piece.mistakes.splice(..0, before.mistakes);
        }
        if piece.is_blank() {
            blank = Some(piece)
        } else {
            kept.push(piece)
        }
    }
    match (kept.last_mut(), blank) {
        (Some(last), Some(blank)) => last.mistakes.extend(blank.mistakes),
        (_, blank) => kept.extend(blank),
    }
    *pieces = kept;
}

/// For each piece, the fields that are shown under its title, or else under the title before, or else the first.
fn fields_of(pieces: &[Piece]) -> Vec<Vec<ViewPart>> {
    let shown = |section: &[Piece]| {
        let mut inputs = Vec::new();
        for input in section
            .iter()
            .flat_map(|piece| &piece.items)
            .filter_map(LessonItem::input)
        {
            inputs.extend((!inputs.contains(&input)).then_some(input));
        }
        Some(inputs).filter(|inputs| !inputs.is_empty())
    };
    let sections = || pieces.chunk_by(|_, next| next.title.is_none());
    let (mut inputs, mut fields) = (sections().find_map(shown).unwrap_or_default(), Vec::new());
    for section in sections() {
        inputs = shown(section).unwrap_or(inputs);
        fields.extend(vec![inputs.clone(); section.len()]);
    }
    fields
}

/// All that cutting needs to know of an item. A text and a question have their number of characters.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Field,
    Figure,
    Text(usize),
    Question(usize),
}

impl Shape {
    fn of(item: &LessonItem) -> Self {
        let length = item.prose().map_or(0, |prose| {
            prose
                .plain("…")
                .chars()
                .filter(|c| !c.is_whitespace())
                .count()
        });
        match item {
            LessonItem::Text(_) => Self::Text(length),
            LessonItem::Predict(..) => Self::Question(length),
            _ if item.input().is_some() => Self::Field,
            _ => Self::Figure,
        }
    }

    fn is_question(&self) -> bool {
        matches!(self, Self::Question(_))
    }
}

/// Whether the items can share a slide. A question is taken to be about a figure before it only if the author put
/// the two on one slide.
fn fits(items: &[Shape], is_titled: bool) -> bool {
    let count = |is_counted: fn(&&Shape) -> bool| items.iter().filter(is_counted).count();
    let length = |item: &Shape| {
        if let Shape::Text(length) | Shape::Question(length) = item {
            *length
        } else {
            0
        }
    };
    let room = if items.contains(&Shape::Figure) {
        TEXT_WITH_FIGURE
    } else {
        TEXT_ALONE
    };
    let question = items.iter().position(Shape::is_question);
    count(|item| **item == Shape::Figure) <= 1
        && count(|item| item.is_question()) <= 1
        && (items.iter().map(length).sum::<usize>() <= room
            || count(|item| **item != Shape::Field) <= 1)
        && (is_titled || question.is_none_or(|index| !items[..index].contains(&Shape::Figure)))
}

/// The number of items on each slide. It stops once there are more slides than a lesson may have.
pub(super) fn split(items: &[Shape], is_titled: bool) -> Vec<usize> {
    let (mut counts, mut start) = (Vec::new(), 0);
    for end in (1..=items.len()).filter(|&end| items[end - 1] != Shape::Field) {
        if counts.len() <= MOST_SLIDES_IN_A_LESSON && !fits(&items[start..end], is_titled) {
            counts.push(start_of_next(&items[start..end], is_titled));
            start += counts[counts.len() - 1];
        }
    }
    counts.push(items.len() - start);
    counts
}

/// Where to cut items whose last is one too many. A figure or a question takes along the paragraph that leads up to
/// it, and a figure also the question that it answers, as far as they fit and leave something behind.
fn start_of_next(items: &[Shape], is_titled: bool) -> usize {
    let last = items.len() - 1;
    let is_content = |index: &usize| items[*index] != Shape::Field;
    let mut start = last;
    let mut may_take_text = !matches!(items[last], Shape::Text(_));
    let first = (0..last).find(is_content).unwrap_or(last);
    for index in (first + 1..last).rev().filter(is_content) {
        let is_taken = match items[index] {
            Shape::Text(_) => std::mem::take(&mut may_take_text),
            Shape::Question(_) => {
                items[last] == Shape::Figure && !items[..index].contains(&Shape::Figure)
            }
            _ => false,
        };
        if !is_taken || !fits(&items[index..], is_titled) {
            break;
        }
        start = index;
    }
    start
}

/// Asks for how many presses it takes to go through a figure's steps, if it is played. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FigureStepsQuery(pub Option<ViewPart>);

impl Query for FigureStepsQuery {
    type Answer = usize;

    fn answer(&self, job: &mut Job) -> Result<usize, Failure> {
        let steps = match self.0 {
            None => None,
            Some(ViewPart::Blocks) => match (DerivationQuery { step: 0 }).answer(job)? {
                BlocksAnswer::Derivation(derivation) => Some(derivation.last()),
                BlocksAnswer::NotBinary(_) => None,
            },
            Some(_) => job.with_word(|_, word| Ok(word.length().to_usize()))?,
        };
        Ok(steps.filter(|&steps| steps <= MOST_STEPS).unwrap_or(0))
    }
}
