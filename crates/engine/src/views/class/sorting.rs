//! The way to the normal form, at one step.
//!
//! Step 0 has the r-vector. Then comes a step for each letter, one that recomputes the vectors of
//! what is left, and one for each stretch that is sorted.

use serde::{Deserialize, Serialize};

use crate::query::excerpt::around;
use crate::query::{Failure, Job, Query};
use piecewise_core::Letter;
use piecewise_core::theory::{NormalStep, l_vector, normal_form_with_steps, r_vector};

const WIDTH: usize = 24;

/// Asks for one step on the way to u's normal form at order k. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct NormalStepQuery {
    pub k: u32,
    pub step: usize,
}

#[derive(Serialize, Deserialize)]
pub struct LetterColumn {
    pub letter: String,
    pub r: u32,
    pub l: Option<u32>,
    pub dropped: bool,
    /// The step is about this letter.
    pub active: bool,
}

#[derive(Serialize, Deserialize)]
pub struct NormalStepAnswer {
    pub k: u32,
    pub step: usize,
    pub last: usize,
    /// `None` at step 0 and when the vectors are recomputed.
    pub taken: Option<NormalStep>,
    pub slots: Vec<LetterColumn>,
    /// How many letters are left out at either end.
    pub before: usize,
    pub after: usize,
}

impl Query for NormalStepQuery {
    type Answer = NormalStepAnswer;

    fn answer(&self, job: &mut Job) -> Result<NormalStepAnswer, Failure> {
        let word = job.written()?;
        let length = word.letters.len();
        let mut range = around(length.saturating_sub(self.step), WIDTH, length);
        let (mut slots, mut kept, mut sorts, mut taken) =
            (Vec::new(), Vec::<Letter>::new(), Vec::new(), None);
        normal_form_with_steps(&word.letters, self.k, |step| match step {
            NormalStep::Examine {
                index,
                r,
                l,
                kept: stays,
            } => {
                kept.extend(stays.then_some(word.letters[index]));
                let (is_done, active) = (length - index <= self.step, length - index == self.step);
                if range.contains(&index) {
                    let letter = word.alphabet.join(&word.letters[index..=index]);
                    slots.insert(
                        0,
                        LetterColumn {
                            letter,
                            r,
                            l: is_done.then_some(l),
                            dropped: is_done && !stays,
                            active,
                        },
                    );
                }
                taken = taken.take().or(active.then_some(step));
            }
            NormalStep::Sort(stretch) => sorts.push(stretch),
        });
        let last = length + 1 + sorts.len();
        let step = self.step.min(last);

        if step > length {
            kept.reverse();
            let sorts = &sorts[..step - length - 1];
            sorts
                .iter()
                .for_each(|stretch| kept[stretch.clone()].sort_unstable());
            let active = sorts.last().cloned().unwrap_or_default();
            let (r, l) = (r_vector(&kept), l_vector(&kept));
            let slot = |i: usize| LetterColumn {
                letter: word.alphabet.join(&kept[i..=i]),
                r: r[i],
                l: Some(l[i]),
                dropped: false,
                active: active.contains(&i),
            };
            range = around(active.start, WIDTH, kept.len());
            (slots, taken) = (
                range.clone().map(slot).collect(),
                sorts.last().cloned().map(NormalStep::Sort),
            );
        }
        let after = if step > length { kept.len() } else { length } - range.end;
        Ok(NormalStepAnswer {
            k: self.k,
            step,
            last,
            taken,
            slots,
            before: range.start,
            after,
        })
    }
}
