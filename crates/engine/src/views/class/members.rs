//! A class as a whole: its thresholds, its normal form and its first members.

use serde::{Deserialize, Serialize};

use crate::query::excerpt::{abridged, shown};
use crate::query::{Failure, Job, Query};
use piecewise_core::Letter;
use piecewise_core::theory::{Measure, class_members, normal_form};

const MEMBERS: usize = 24;
const QUICK_EFFORT: usize = 20_000;
const EFFORT: usize = 60_000_000;
/// Letters shown on either side of a pumped letter.
const CONTEXT: usize = 16;

/// Asks for the normal form of u's class at order k, and whether the class is infinite. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ClassQuery {
    pub k: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Class {
    pub k: u32,
    pub h: u32,
    pub rho: u32,
    pub normal_form: String,
    pub abridged_form: String,
    pub shortest: usize,
    /// For an infinite class: the word before a letter that can be pumped, it, and the rest.
    pub pump: Option<[String; 3]>,
}

impl Query for ClassQuery {
    type Answer = Class;

    fn answer(&self, job: &mut Job) -> Result<Class, Failure> {
        let (word, survey) = (job.written()?, job.survey()?);
        let (h, alphabet) = (survey.value(Measure::H), &word.alphabet);
        let form = normal_form(&word.letters, self.k);
        let pump = survey
            .nth(Measure::H, 0)
            .filter(|_| self.k < h)
            .map(|place| {
                let (before, after) = word.letters.split_at(place.cut);
                let (hidden, before) = before.split_at(before.len().saturating_sub(CONTEXT));
                let (after, rest) = after.split_at(after.len().min(CONTEXT));
                let dots = |part: &[_]| if part.is_empty() { "" } else { "…" };
                [
                    dots(hidden).to_owned() + &shown(alphabet, before),
                    alphabet.join(&[place.letter]),
                    shown(alphabet, after) + dots(rest),
                ]
            });
        let (normal_form, abridged_form) = (alphabet.join(&form), abridged(alphabet, &form));
        Ok(Class {
            k: self.k,
            h,
            rho: survey.value(Measure::Rho),
            normal_form,
            abridged_form,
            shortest: form.len(),
            pump,
        })
    }
}

/// Asks for the first words of u's class at order k. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct MembersQuery {
    pub k: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Member {
    pub abridged: String,
    pub length: usize,
    pub is_the_word: bool,
}

impl Query for MembersQuery {
    /// `None` if the word is too long for the members to be found.
    type Answer = Option<Vec<Member>>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let word = job.written()?;
        let members = job.bounded(EFFORT, |limit| {
            class_members(&word.letters, self.k, MEMBERS, limit)
        })?;
        let member = |letters: &Vec<_>| Member {
            abridged: abridged(&word.alphabet, letters),
            length: letters.len(),
            is_the_word: letters[..] == word.letters[..],
        };
        Ok(members.map(|members| members.iter().map(member).collect()))
    }
}

/// The first few members of the class of a normal form, on `size` letters, as far as they are quick to find.
pub(super) fn first_members(
    form: &[Letter],
    size: usize,
    k: u32,
    count: usize,
) -> Vec<Vec<Letter>> {
    if k == 0 {
        // The normal form is empty, and does not tell what the letters are.
        let letters = (0..size.min(count - 1)).map(|letter| vec![letter as Letter]);
        return [Vec::new()].into_iter().chain(letters).collect();
    }
    class_members(form, k, count, QUICK_EFFORT).unwrap_or_else(|_| vec![form.to_vec()])
}
