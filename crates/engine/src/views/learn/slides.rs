//! Cuts a lesson into slides, each with at most one figure, one question and as much text as fits.
//!
//! The cuts depend on the file alone, never on the screen, so a slide has the same number for the teacher and for a
//! student's phone.

use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::course::LessonItem;
use crate::query::{Failure, Job, Query};
use crate::views::blocks::{BlocksAnswer, DerivationQuery};
use crate::views::parts::ViewPart;
use piecewise_input::display::clip;

/// The characters that fit on a slide of 1024×768 with a figure, and without one. A longer paragraph stands alone,
/// in smaller type.
const TEXT_WITH_FIGURE: usize = 420;
const TEXT_ALONE: usize = 600;
/// A figure with more steps is shown finished, since nobody would press through them.
const MOST_STEPS: usize = 40;
const LONGEST_SUMMARY: usize = 44;

/// What stands between one `@slide` and the next.
#[derive(Default)]
pub(super) struct Section {
    /// `None` before the first `@slide`.
    pub title: Option<String>,
    pub keys: Option<String>,
    pub items: Vec<LessonItem>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    pub title: Option<String>,
    /// It has what did not fit on the slide before.
    pub is_continued: bool,
    pub setting: Option<Setting>,
    /// The fields at its top.
    pub inputs: Vec<ViewPart>,
    /// These include a field where the article has it.
    pub items: Vec<LessonItem>,
}

/// A slide's own words, from `@set`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    /// A link's keys, which are read over the lesson's.
    pub keys: String,
    /// The number, from 1, of the first slide that has them. Those that continue it share its edits.
    pub slide: usize,
}

impl Slide {
    pub fn has_question(&self) -> bool {
        self.items.iter().any(LessonItem::is_question)
    }

    /// What an overview calls it, as a prose template.
    pub fn summary(&self) -> String {
        if let (Some(title), false) = (&self.title, self.is_continued) {
            return title.clone();
        }
        let first = self
            .items
            .iter()
            .map(LessonItem::text)
            .find(|text| !text.is_empty());
        let pieces = first.unwrap_or("A figure").split('{');
        let between_facts: Vec<&str> = pieces
            .map(|piece| piece.split_once('}').map_or(piece, |parts| parts.1))
            .collect();
        clip(
            &between_facts.join("…").replace(['$', '*', '`', '_'], ""),
            LONGEST_SUMMARY,
        )
    }
}

pub(super) fn cut(mut sections: Vec<Section>) -> Vec<Slide> {
    let has_titles = sections.len() > 1;
    sections.retain(|section| section.title.is_some() || !(has_titles && section.items.is_empty()));
    let mut inputs = sections
        .iter()
        .map(Section::inputs)
        .find(|inputs| !inputs.is_empty())
        .unwrap_or_default();
    let (mut slides, mut in_article) = (Vec::new(), Vec::new());
    for mut section in sections {
        if !section.inputs().is_empty() {
            inputs = section.inputs();
        }
        if has_titles {
            // An article has each field once, for the lesson's own words.
            section.items.retain(|item| {
                let Some(input) = item.input() else {
                    return true;
                };
                let is_first = section.keys.is_none() && !in_article.contains(&input);
                in_article.extend(is_first.then_some(input));
                is_first
            });
        } else {
            section.items.iter_mut().for_each(play_if_stepped);
        }
        let setting = section.keys.map(|keys| Setting {
            keys,
            slide: slides.len() + 1,
        });
        for (index, items) in split(section.items, section.title.is_some())
            .into_iter()
            .enumerate()
        {
            slides.push(Slide {
                title: section.title.clone(),
                is_continued: index > 0,
                setting: setting.clone(),
                inputs: inputs.clone(),
                items,
            });
        }
    }
    slides
}

impl Section {
    fn inputs(&self) -> Vec<ViewPart> {
        let mut inputs = Vec::new();
        for input in self.items.iter().filter_map(LessonItem::input) {
            if !inputs.contains(&input) {
                inputs.push(input);
            }
        }
        inputs
    }
}

/// In a lesson that was written without slides, these two figures are meant to be stepped through.
fn play_if_stepped(item: &mut LessonItem) {
    if let LessonItem::Show(part @ (ViewPart::Blocks | ViewPart::Vectors)) = *item {
        *item = LessonItem::Play(part);
    }
}

fn has_figure(items: &[LessonItem]) -> bool {
    items.iter().any(|item| item.figure().is_some())
}

/// Whether the items can share a slide. A question is taken to be about a figure before it only if the author put
/// the two on one slide.
fn fits(items: &[LessonItem], is_titled: bool) -> bool {
    let count =
        |is_counted: fn(&LessonItem) -> bool| items.iter().filter(|item| is_counted(item)).count();
    let text: usize = items.iter().map(|item| item.text().chars().count()).sum();
    let room = if has_figure(items) {
        TEXT_WITH_FIGURE
    } else {
        TEXT_ALONE
    };
    let question = items.iter().position(LessonItem::is_question);
    count(|item| item.figure().is_some()) <= 1
        && count(LessonItem::is_question) <= 1
        && (text <= room || count(|item| item.input().is_none()) <= 1)
        && (is_titled || question.is_none_or(|index| !has_figure(&items[..index])))
}

fn split(items: Vec<LessonItem>, is_titled: bool) -> Vec<Vec<LessonItem>> {
    let (mut done, mut current) = (Vec::new(), Vec::new());
    for item in items {
        current.push(item);
        if !fits(&current, is_titled) {
            let next = current.split_off(start_of_next(&current, is_titled));
            done.push(std::mem::replace(&mut current, next));
        }
    }
    done.push(current);
    done
}

/// Where to cut items whose last is one too many. A figure or a question takes along the paragraph that leads up to
/// it, and a figure also the question that it answers, as far as they fit and leave something behind.
fn start_of_next(items: &[LessonItem], is_titled: bool) -> usize {
    let last = items.len() - 1;
    let is_content = |index: &usize| items[*index].input().is_none();
    let mut start = last;
    let mut may_take_text = !matches!(items[last], LessonItem::Text(_));
    let first = (0..last).find(is_content).unwrap_or(last);
    for index in (first + 1..last).rev().filter(is_content) {
        let is_taken = match items[index] {
            LessonItem::Text(_) => std::mem::take(&mut may_take_text),
            LessonItem::Predict(_) => {
                items[last].figure().is_some() && !has_figure(&items[..index])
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::views::learn::course::read;

    /// Each slide's items: t for a text, q for a question, f for a figure and i for a field.
    fn shape(lesson: &str) -> String {
        let sign = |item: &LessonItem| match item {
            LessonItem::Text(_) => 't',
            LessonItem::Predict(_) => 'q',
            _ if item.input().is_some() => 'i',
            _ => 'f',
        };
        let slides = read(&format!("# a: A\n{lesson}")).unwrap().remove(0).slides;
        let signs: Vec<String> = slides
            .iter()
            .map(|slide| slide.items.iter().map(sign).collect())
            .collect();
        signs.join(" ")
    }

    #[test]
    fn a_question_stays_with_the_figure_that_answers_it() {
        let [medium, long] = [300, 1900].map(|length| "x".repeat(length) + "\n\n");
        for (lesson, expected) in [
            ("", ""),
            ("One\n@show u\n@predict ? {h}\n@show maximum", "tiqf"),
            (
                "@show r-table\nOne\n@show l-table\nTwo\n@predict ? {h}\n@show sum-table",
                "f tf tqf",
            ),
            ("@predict ? {h}\n@predict ? {rho}", "q q"),
            (
                &format!(
                    "{medium}@predict {medium_question} {{h}}\n\nSo\n@show tree",
                    medium_question = "y".repeat(200)
                ),
                "t qtf",
            ),
            (&format!("@show u\n{long}{long}@show tree"), "it t f"),
            (
                "@slide B\n@show tree\n@predict ? {h}\n@slide C\n@slide D\nOne",
                "fq  t",
            ),
            (
                "@slide B\n@show u\n@show tree\n@show verdict\n@slide C\n@show u\n@show k",
                "if f i",
            ),
        ] {
            assert_eq!(shape(lesson), expected, "{lesson}");
        }
    }

    #[test]
    fn a_slide_takes_over_fields_and_a_continued_one_its_words() {
        let text = "# a: A\n@slide B\n@slide C\n@show u\n@slide D\n@set k=3\n@show k\n@show tree\n@show verdict";
        let slides = read(text).unwrap().remove(0).slides;
        let inputs: Vec<_> = slides.iter().map(|slide| slide.inputs.clone()).collect();
        assert_eq!(
            inputs,
            [
                [ViewPart::U],
                [ViewPart::U],
                [ViewPart::Order],
                [ViewPart::Order]
            ]
        );
        let owners: Vec<_> = slides
            .iter()
            .map(|slide| Some(slide.setting.as_ref()?.slide))
            .collect();
        assert_eq!(owners, [None, None, Some(3), Some(3)]);
    }

    #[test]
    fn the_released_lessons_are_cut_with_nothing_lost() {
        let text = include_str!("../../../../../tests/browser/released-lessons.txt");
        let slides: Vec<Slide> = read(text)
            .unwrap()
            .into_iter()
            .flat_map(|lesson| lesson.slides)
            .collect();
        assert!(
            slides
                .iter()
                .all(|slide| fits(&slide.items, false) && !slide.inputs.is_empty())
        );
        let kept: String = slides
            .iter()
            .flat_map(|slide| &slide.items)
            .map(LessonItem::text)
            .collect();
        for line in text
            .lines()
            .filter(|line| !line.starts_with(['%', '#', '@']))
        {
            assert!(kept.contains(line.trim()), "{line}");
        }
    }
}
