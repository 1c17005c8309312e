//! The statements that no other view shows, each on the user's words.

use std::collections::BTreeSet;

use piecewise_core::Letter;
use piecewise_core::theory::Distance::{self, Finite};
use piecewise_core::theory::{congruent, delta, is_subword, l, l_vector, r, r_vector, rho};

use super::{Instance, Words};
use crate::queries::learn::sentence::{Sentence, Value};

const ONE: Distance = Finite(1);
const NOT_CONGRUENT: &str =
    "$u$ and $v$ are not congruent at this order, so there is nothing to show.";

fn not_applicable(reason: &str) -> Vec<Instance> {
    vec![Instance::remark(sentence!(reason))]
}

fn alphabet(word: &[Letter]) -> BTreeSet<Letter> {
    word.iter().copied().collect()
}

fn with(before: &[Letter], letter: Letter, after: &[Letter]) -> Vec<Letter> {
    [before, &[letter], after].concat()
}

pub fn convexity(&Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    if !is_subword(u, t) || !is_subword(t, v) {
        return not_applicable("This needs $u ≼ t ≼ v$.");
    }
    vec![
        Instance::new(
            sentence!("$δ(u, t) ≥ δ(u, v)$"),
            delta(u, t),
            '≥',
            &[delta(u, v)],
        ),
        Instance::new(
            sentence!("$δ(t, v) ≥ δ(u, v)$"),
            delta(t, v),
            '≥',
            &[delta(u, v)],
        ),
    ]
}

/// Cuts off, from the right, the shortest factor that has the letters of the one after it.
pub fn factorisation(words: &Words) -> Vec<Instance> {
    let &Words { u, v, k, .. } = words;
    if v.is_empty() {
        return not_applicable("With $v$ empty, $uv$ is $u$, and every factor may be empty too.");
    }
    let (mut starts, mut needed) = (vec![u.len()], alphabet(v));
    let mut missing = needed.clone();
    for (index, letter) in u.iter().enumerate().rev() {
        needed.insert(*letter);
        missing.remove(letter);
        if missing.is_empty() {
            starts.push(index);
            missing = needed.clone();
        }
    }
    let most = starts.len() as u32 - 1;
    // The first factor takes all that is left.
    starts.truncate(k.min(most) as usize);
    starts.push(0);
    let mut factors: Vec<Value> = starts
        .windows(2)
        .map(|ends| words.show(&u[ends[1]..ends[0]]))
        .collect();
    factors.reverse();
    let count = Value::count(factors.len());
    let verdict = match k <= most {
        true => sentence!("So $u ∼_{} uv$.", k),
        false => sentence!("There is none with {} factors, so $u ≁_{} uv$.", k, k),
    };
    let cutting = Sentence {
        template: format!(
            "A cutting into {{}}: {}",
            vec!["{}"; factors.len()].join(" · ")
        ),
        values: [count].into_iter().chain(factors).collect(),
    };
    let summary = Instance::new(
        sentence!("$δ(u, uv)$ is the most factors there can be"),
        delta(u, &[u, v].concat()),
        '=',
        &[Finite(most)],
    );
    let cutting = (k.min(most) > 0).then(|| Instance::remark(cutting));
    cutting
        .into_iter()
        .chain([Instance::remark(verdict), summary])
        .collect()
}

pub fn different_letters(words: &Words) -> Vec<Instance> {
    let &Words { u, v, k, .. } = words;
    let Some(cut) = u.iter().zip(v).position(|(a, b)| a != b) else {
        return not_applicable("One word is a beginning of the other, so they never part.");
    };
    if !congruent(u, v, k) {
        return not_applicable(NOT_CONGRUENT);
    }
    let mended = [(u, v), (v, u)].map(|(word, other)| with(&word[..cut], other[cut], &word[cut..]));
    let orders = [delta(&mended[0], v), delta(&mended[1], u)];
    let attempt = |name: &str, word: &[Letter], order: Distance| {
        let outcome = if order >= Finite(k) {
            "stays in the class"
        } else {
            "leaves the class"
        };
        Instance::remark(sentence!(
            format!("With the other’s letter, ${name}$ becomes {{}}, which {outcome}."),
            words.show(word)
        ))
    };
    vec![
        Instance::remark(sentence!(
            "They part after {}, at {} and {}.",
            words.show(&u[..cut]),
            words.show(&[u[cut]]),
            words.show(&[v[cut]])
        )),
        attempt("u", &mended[0], orders[0]),
        attempt("v", &mended[1], orders[1]),
        Instance::new(
            sentence!("The better of the two is congruent up to order $k$ at least"),
            orders[0].max(orders[1]),
            '≥',
            &[Finite(k)],
        ),
    ]
}

pub fn shortening(words: &Words) -> Vec<Instance> {
    let &Words { u, v, k, .. } = words;
    if !congruent(u, v, k) {
        return not_applicable(NOT_CONGRUENT);
    }
    let (short, mut word) = if u.len() <= v.len() {
        (u, v.to_vec())
    } else {
        (v, u.to_vec())
    };
    let needless = |word: &[Letter]| {
        r_vector(word)
            .into_iter()
            .zip(l_vector(word))
            .position(|(r, l)| r + l >= k)
    };
    while let Some(index) = needless(&word).filter(|_| word.len() > short.len()) {
        word.remove(index);
    }
    let length = |word: &[Letter]| Finite(word.len() as u32);
    vec![
        Instance::new(
            sentence!(
                "The longer word has the subword $w$ = {}, as long as the shorter",
                words.show(&word)
            ),
            length(&word),
            '=',
            &[length(short)],
        ),
        Instance::new(
            sentence!("$δ(u, w) ≥ k$"),
            delta(u, &word),
            '≥',
            &[Finite(k)],
        ),
    ]
}

pub fn pumping(words: &Words) -> Vec<Instance> {
    let (u, v, joined) = (words.u, words.v, [words.u, words.v].concat());
    words.for_letters(|a| {
        let name = || words.show(&[a]);
        let claim = sentence!("$δ(uv, u{}^5v) ≥ δ(uv, u{}v)$", name(), name());
        [Instance::new(
            claim,
            delta(&joined, &[u, &[a; 5], v].concat()),
            '≥',
            &[delta(&joined, &with(u, a, v))],
        )]
    })
}

pub fn insertion(words: &Words) -> Vec<Instance> {
    let &Words { u, v, .. } = words;
    words.for_letters(|a| {
        let name = || words.show(&[a]);
        let claim = sentence!(
            "$δ(uv, u{}v) = r(u, {}) + ℓ({}, v)$",
            name(),
            name(),
            name()
        );
        [Instance::new(
            claim,
            delta(&[u, v].concat(), &with(u, a, v)),
            '=',
            &[r(u, &[a]), l(&[a], v)],
        )]
    })
}

/// r(u, t) by its definition, so that a rule for it is put to a real test.
fn r_by_definition(u: &[Letter], t: &[Letter]) -> Distance {
    delta(u, &[u, t].concat())
}

pub fn least_letter(words: &Words) -> Vec<Instance> {
    let &Words { u, t, .. } = words;
    let letters = alphabet(t);
    let sides = letters.iter().map(|&a| (a, r_by_definition(u, &[a])));
    let least = sides
        .clone()
        .map(|side| side.1)
        .min()
        .unwrap_or(Distance::Infinite);
    let entry = |(a, side): (Letter, Distance)| {
        Instance::new(
            sentence!("$r(u, {}) ≥ r(u, t)$", words.show(&[a])),
            side,
            '≥',
            &[r_by_definition(u, t)],
        )
    };
    let rule = Instance::new(
        sentence!("$r(u, t) = min r(u, a)$, over the letters of $t$"),
        r_by_definition(u, t),
        '=',
        &[least],
    );
    [rule]
        .into_iter()
        .chain(sides.take(super::MOST_LETTERS).map(entry))
        .collect()
}

pub fn last_occurrence(words: &Words) -> Vec<Instance> {
    let u = words.u;
    words.for_letters(|a| {
        let name = words.show(&[a]);
        [match u.iter().rposition(|&letter| letter == a) {
            None => Instance::new(
                sentence!("$r(u, {}) = 0$", name),
                r_by_definition(u, &[a]),
                '=',
                &[Finite(0)],
            ),
            Some(index) => {
                let (before, after) = u.split_at(index);
                let claim = sentence!(
                    "$r(u, {}) = 1 +$ $r({}, {})$",
                    name,
                    words.show(before),
                    words.show(after)
                );
                Instance::new(
                    claim,
                    r_by_definition(u, &[a]),
                    '=',
                    &[ONE, r_by_definition(before, after)],
                )
            }
        }]
    })
}

pub fn subalphabets(words: &Words) -> Vec<Instance> {
    let &Words { u, v, t, .. } = words;
    let mut lines = match alphabet(t).is_subset(&alphabet(v)) {
        true => vec![
            Instance::new(sentence!("$r(u, t) ≥ r(u, v)$"), r(u, t), '≥', &[r(u, v)]),
            Instance::new(sentence!("$ℓ(t, u) ≥ ℓ(v, u)$"), l(t, u), '≥', &[l(v, u)]),
        ],
        false => not_applicable("The first part needs $α(t) ⊆ α(v)$."),
    };
    lines.extend(words.for_letters(|a| {
        let name = || words.show(&[a]);
        let both = [
            Instance::new(
                sentence!("$r(uv, {}) ≤ r(u, {})$", name(), name()),
                r(&[u, v].concat(), &[a]),
                '≤',
                &[r(u, &[a])],
            ),
            Instance::new(
                sentence!("$ℓ({}, vu) ≤ ℓ({}, u)$", name(), name()),
                l(&[a], &[v, u].concat()),
                '≤',
                &[l(&[a], u)],
            ),
        ];
        both.into_iter().filter(move |_| !v.contains(&a))
    }));
    lines
}

pub fn monotonicity(&Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    let joined = &[u, v].concat();
    vec![
        Instance::new(
            sentence!("$r(v, t) ≤ r(uv, t)$"),
            r(v, t),
            '≤',
            &[r(joined, t)],
        ),
        Instance::new(
            sentence!("$ℓ(t, u) ≤ ℓ(t, uv)$"),
            l(t, u),
            '≤',
            &[l(t, joined)],
        ),
    ]
}

pub fn one_more_letter(words: &Words) -> Vec<Instance> {
    let (u, v, joined) = (words.u, words.v, &[words.u, words.v].concat());
    let &[a] = words.t else {
        return not_applicable("Make $t$ one letter: the $a$ that is inserted.");
    };
    words.for_letters(|b| {
        let (name, longer) = (|| words.show(&[b]), with(u, a, v));
        [
            Instance::new(
                sentence!("$r(utv, {}) ≤ 1 + r(uv, {})$", name(), name()),
                r(&longer, &[b]),
                '≤',
                &[ONE, r(joined, &[b])],
            ),
            Instance::new(
                sentence!("$ℓ({}, utv) ≤ 1 + ℓ({}, uv)$", name(), name()),
                l(&[b], &longer),
                '≤',
                &[ONE, l(&[b], joined)],
            ),
        ]
    })
}

pub fn below_rho(words: &Words) -> Vec<Instance> {
    let u = words.u;
    words.for_letters(|a| {
        [Instance::new(
            sentence!("$r(u, {}) ≤ ρ(u)$", words.show(&[a])),
            r(u, &[a]),
            '≤',
            &[Finite(rho(u))],
        )]
    })
}

pub fn extension(&Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    let joined = &[u, v].concat();
    vec![
        Instance::new(
            sentence!("$r(uv, t) ≤ ρ(u) + r(v, t)$"),
            r(joined, t),
            '≤',
            &[Finite(rho(u)), r(v, t)],
        ),
        Instance::new(
            sentence!("$ℓ(t, uv) ≤ ρ(v) + ℓ(t, u)$"),
            l(t, joined),
            '≤',
            &[Finite(rho(v)), l(t, u)],
        ),
    ]
}
