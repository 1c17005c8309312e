//! Section 2 of the paper: the properties of Simon's congruence.

use piecewise_core::Letter;
use piecewise_core::internal::shrinking_factorisation;
use piecewise_core::theory::Distance::Finite;
use piecewise_core::theory::{self, congruent, is_subword, l_vector, r_vector};

use super::PaperResult;
use super::Variable::{K, T, U, V};
use super::instance::{Instance, unmet};
use super::words::{Words, with};
use crate::sentence::{Sentence, Value};
use crate::views::parts::ViewPart;

const CONGRUENT: &str = "$u ∼_k v$";
const FOUND_THEN_CHECKED: &str = "The algorithms find the word, and the definitions check it.";
/// A class with so many members is taken for infinite. The text of Lemma 2.1.7 below gives this number in words.
const MEMBERS_LISTED: usize = 12;

pub const RESULTS: &[PaperResult] = &[
    PaperResult {
        number: "2.1.1",
        statement: "For all words $u, t, v$ and every order $k$: if $u ∼_k v$ and $u ≼ t ≼ v$, then $u ∼_k t$ and $t \
            ∼_k v$.",
        remark: "A class is convex. The check takes the largest such $k$.",
        example: "#/paper?result=2.1.1&u=ABAB&t=ABBAB&v=AABBABA",
        variables: &[U, V, T],
        is_inequality: true,
        check: convexity,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "2.1.2",
        statement: "For all words $u, v$ and every $k > 0$: $u ∼_k uv$ if and only if $u$ has a factorisation \
            $u_1…u_k$ with $α(u_1) ⊇ … ⊇ α(u_k) ⊇ α(v)$.",
        method: "The congruence comes from the definitions. The factors are cut off from the right, each as short \
            as can be.",
        example: "#/paper?result=2.1.2&u=CABCBABAAB&v=AB&k=3",
        variables: &[U, V, K],
        check: factorisation,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "2.1.3",
        statement: "For all words $x, y, z$, letters $a ≠ b$ and every $k$: if $xay ∼_k xbz$, then $xbay ∼_k xbz$ or \
            $xabz ∼_k xay$.",
        remark: "Where two congruent words part, one can take the other’s next letter. Here $u = xay$ and $v = \
            xbz$.",
        method: "The hypothesis comes from the algorithms, and the conclusion from the definitions.",
        example: "#/paper?result=2.1.3&u=ABABBA&v=ABBAAB&k=2",
        variables: &[U, V, K],
        check: different_letters,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "2.1.4",
        statement: "For all words $u, v$ and every $k$: if $u ∼_k v$, then some word $w$ has $u ≼ w$, $v ≼ w$ and $w \
            ∼_k u$.",
        method: FOUND_THEN_CHECKED,
        example: "#/paper?result=2.1.4&u=ABABBA&v=BAABAB&k=2",
        variables: &[U, V, K],
        check: common_superword,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "2.1.5",
        statement: "For all words $u, v$ and every $k$: if $u ∼_k v$ and $|u| < |v|$, then some $w ≼ v$ has $|w| = \
            |u|$ and $w ∼_k u$.",
        method: FOUND_THEN_CHECKED,
        example: "#/paper?result=2.1.5&u=ABAB&v=BBAABBA&k=2",
        variables: &[U, V, K],
        check: shortening,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "2.1.6",
        statement: "For all words $u, v$, every letter $a$ and every $k$: if $uv ∼_k uav$, then $uv ∼_k ua^mv$ for all \
            $m ≥ 0$.",
        remark: "The check takes $m = 5$, and the largest such $k$.",
        example: "#/paper?result=2.1.6&u=ABBA&v=CAB",
        variables: &[U, V],
        is_inequality: true,
        check: pumping,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "2.1.7",
        statement: "For every word $u$ and every $k$, the class $[u]_k$ has just one word, or infinitely many.",
        method: "The algorithms list up to twelve members. The definitions check them, and say whether $u$ is \
            alone.",
        example: "#/paper?result=2.1.7&u=ABBA&k=2",
        variables: &[U, K],
        figure: Some(ViewPart::ClassNest),
        is_quadratic: true,
        check: alone_or_infinite,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "2.2",
        statement: "For all words $u, v$ and every letter $a$: $δ(uv, uav) = r(u, a) + ℓ(a, v)$.",
        remark: "An inserted letter goes unnoticed up to the sum of its two side distances.",
        example: "#/paper?result=2.2&u=ABBAC&v=CBCCAB",
        variables: &[U, V],
        check: insertion,
        ..PaperResult::USUAL
    },
];

fn convexity(words @ &Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    if !is_subword(u, t) || !is_subword(t, v) {
        return unmet("$u ≼ t ≼ v$");
    }
    vec![
        Instance::new(
            sentence!("$δ(u, t) ≥ δ(u, v)$"),
            words.delta(u, t),
            '≥',
            theory::delta(u, v),
        ),
        Instance::new(
            sentence!("$δ(t, v) ≥ δ(u, v)$"),
            words.delta(t, v),
            '≥',
            theory::delta(u, v),
        ),
    ]
}

fn factorisation(words @ &Words { u, v, k, .. }: &Words) -> Vec<Instance> {
    if k == 0 {
        return unmet("$k > 0$");
    }
    let mut cuts = shrinking_factorisation(u, v);
    let most = cuts.len() - 1;
    let found = if v.is_empty() {
        sentence!("With $v$ empty, all factors but the first may be empty too.")
    } else if k as usize > most {
        sentence!("There can be {} such factors at most.", Value::count(most))
    } else {
        // The first factor takes all that is left.
        cuts.truncate(k as usize);
        cuts.push(0);
        let values: Vec<Value> = cuts
            .windows(2)
            .rev()
            .map(|ends| words.show(&u[ends[1]..ends[0]]))
            .collect();
        Sentence {
            template: format!("A factorisation: {}", vec!["{}"; values.len()].join(" · ")),
            values,
        }
    };
    let claim = sentence!("$u ∼_k uv$, and there is a factorisation");
    vec![
        Instance::remark(found),
        Instance::equivalence(
            claim,
            words.r(u, v) >= Finite(k),
            v.is_empty() || k as usize <= most,
        ),
    ]
}

fn different_letters(words @ &Words { u, v, k, .. }: &Words) -> Vec<Instance> {
    let Some(cut) = u.iter().zip(v).position(|(a, b)| a != b) else {
        return unmet("a place where the words have different letters");
    };
    if !congruent(u, v, k) {
        return unmet(CONGRUENT);
    }
    let [first, second] =
        [(u, v), (v, u)].map(|(word, other)| with(&word[..cut], other[cut], &word[cut..]));
    let better = words.delta(&first, v).max(words.delta(&second, u));
    vec![
        Instance::remark(sentence!(
            "$x$ = {}, so $xbay$ = {} and $xabz$ = {}.",
            words.show(&u[..cut]),
            words.show(&first),
            words.show(&second)
        )),
        Instance::new(
            sentence!("$max(δ(xbay, v), δ(xabz, u)) ≥ k$"),
            better,
            '≥',
            k,
        ),
    ]
}

fn common_superword(words @ &Words { u, v, k, .. }: &Words) -> Vec<Instance> {
    let Some(w) = theory::superword(u, v, k) else {
        return unmet(CONGRUENT);
    };
    let held = u32::from(is_subword(u, &w)) + u32::from(is_subword(v, &w));
    vec![
        Instance::new(
            sentence!("$w$ = {} has both words as subwords", words.show(&w)),
            held,
            '=',
            2,
        ),
        Instance::new(sentence!("$δ(u, w) ≥ k$"), words.delta(u, &w), '≥', k),
    ]
}

fn shortening(words @ &Words { u, v, k, .. }: &Words) -> Vec<Instance> {
    if !congruent(u, v, k) {
        return unmet(CONGRUENT);
    }
    if u.len() >= v.len() {
        return unmet("$|u| < |v|$");
    }
    let needless = |word: &[Letter]| {
        r_vector(word)
            .into_iter()
            .zip(l_vector(word))
            .position(|(r, l)| r + l >= k)
    };
    let mut w = v.to_vec();
    while let Some(index) = needless(&w).filter(|_| w.len() > u.len()) {
        w.remove(index);
    }
    vec![
        Instance::new(
            sentence!(
                "Removing letters from $v$ leaves $w$ = {}, and $|w| = |u|$",
                words.show(&w)
            ),
            w.len() as u32,
            '=',
            u.len() as u32,
        ),
        Instance::new(sentence!("$δ(u, w) ≥ k$"), words.delta(u, &w), '≥', k),
    ]
}

fn pumping(words @ &Words { u, v, .. }: &Words) -> Vec<Instance> {
    words.for_letters(|a, name| {
        let claim = sentence!("$δ(uv, u{}^5v) ≥ δ(uv, u{}v)$", name(), name());
        vec![Instance::new(
            claim,
            words.delta(&words.uv(), &[u, &[a; 5], v].concat()),
            '≥',
            theory::delta(&words.uv(), &with(u, a, v)),
        )]
    })
}

fn alone_or_infinite(words @ &Words { u, k, .. }: &Words) -> Vec<Instance> {
    let Some(members) = words.bounded(|limit| theory::class_members(u, k, MEMBERS_LISTED, limit))
    else {
        return Vec::new();
    };
    let expected = if words.h(u) <= k { 1 } else { MEMBERS_LISTED };
    let congruent = members
        .iter()
        .filter(|member| words.delta(u, member) >= Finite(k))
        .count();
    let claim = sentence!("The list stops at one member if $u$ is alone, and else does not stop");
    vec![Instance::new(claim, congruent as u32, '=', expected as u32)]
}

fn insertion(words @ &Words { u, v, .. }: &Words) -> Vec<Instance> {
    words.for_letters(|a, name| {
        let claim = sentence!(
            "$δ(uv, u{}v) =$ $r(u, {}) + ℓ({}, v)$",
            name(),
            name(),
            name()
        );
        vec![Instance::sum(
            claim,
            words.delta(&words.uv(), &with(u, a, v)),
            '=',
            theory::r(u, &[a]),
            theory::l(&[a], v),
        )]
    })
}
