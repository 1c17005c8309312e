//! Section 5 of the paper, on words of two letters, and the questions of its conclusion.

use piecewise_core::Letter;
use piecewise_core::theory::Distance::Finite;
use piecewise_core::theory::blocks::Reduction;
use piecewise_core::theory::longest::upper_bound;
use piecewise_core::theory::rho;

use super::PaperResult;
use super::Variable::{T, U, V};
use super::complexity::NOT_EMPTY;
use super::instance::{Instance, unmet};
use super::words::Words;
use crate::views::parts::ViewPart;

const TWO_LETTERS: &str = "at most two different letters";
const PAIR: &str = "$t$ to be two different letters $ab$, and $u$ and $v$ to have no others";
const FROM_THE_WORD: &str = "The length is counted, and $h$ comes from the definitions.";

pub const RESULTS: &[PaperResult] = &[
    PaperResult {
        kind: "Theorem",
        number: "5.1",
        statement: "For every word $u$ over two letters: $h(u) = ρ(u) + 1$.",
        example: "#/paper?result=5.1&u=ABBBBBABABAB",
        is_quadratic: true,
        check: no_gap_on_two,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Remark",
        number: "5.2",
        statement: "It is *not* true that $h(u) = ρ(u) + 1$ for every word $u$ over three letters: `CAACBABA` has $h = \
            5$ and $ρ = 3$, and `CBCBCBCBBCABBABABAAA` has $h = 10$ and $ρ = 6$.",
        example: "#/paper?result=5.2&u=CBCBCBCBBCABBABABAAA",
        is_false: true,
        is_quadratic: true,
        check: no_gap,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "5.3",
        statement: "Let $u$ be a word over two letters with $k ≥ 2$ blocks, of lengths $n_1, …, n_k$. If $n_i ≥ 2$ for \
            all $1 < i < k$, then $ρ(u) =$ $k + max(n_1 + 1, n_2, …, n_[k−1], n_k + 1)$ $− 3$.",
        remark: "One block $a^n$ has $ρ = n$. The appendix gives each block’s $r + ℓ$ 2 too large; the lemma \
            stands.",
        method: "The left side comes from the definitions, and the right from the lengths of the blocks.",
        example: "#/paper?result=5.3&u=A^34+B^23+A^18+B",
        is_quadratic: true,
        check: formula,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "5.4",
        statement: "For all words $u, v$ over two letters $a ≠ b$: if $u$ does not end with $a$ and $v$ does not start \
            with $b$, then $ρ(uabv) = 1 + ρ(uv)$.",
        remark: "Here $ab$ is $t$.",
        example: "#/paper?result=5.4&u=AAB&t=AB&v=AABBB",
        variables: &[U, V, T],
        is_quadratic: true,
        check: pair,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "5.5",
        statement: "For all words $u, v$ over two letters $a ≠ b$: $ρ(uaabaav) = ρ(uaaabbbw)$, where $w$ is $v$ with \
            $a$ and $b$ exchanged.",
        remark: "Here $ab$ is $t$.",
        example: "#/paper?result=5.5&u=A&t=AB&v=AABB",
        variables: &[U, V, T],
        is_quadratic: true,
        check: single,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Theorem",
        number: "5.6",
        statement: "For a word $u$ over two letters, $h(u)$ and $ρ(u)$ can be computed in time linear in the size of \
            the input, even if that gives the lengths of its blocks in binary.",
        remark: "The check compares values, and cannot confirm a running time.",
        example: "#/paper?result=5.6&u=A+B^5+A+B+A+B+A+B^7+A+B^4",
        figure: Some(ViewPart::Blocks),
        is_quadratic: true,
        check: by_blocks,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Theorem",
        number: "5.7",
        statement: "For every word $u$ over two letters: $|u| ≤ ⌊h(u)^2/4⌋ + h(u) − 1$. For each value of $h$, some \
            word reaches the bound.",
        method: FROM_THE_WORD,
        example: "#/paper?result=5.7&u=AABBBAA",
        is_inequality: true,
        is_quadratic: true,
        check: binary_length,
        ..PaperResult::USUAL
    },
];

pub const QUESTIONS: &[PaperResult] = &[
    PaperResult {
        kind: "Question",
        number: "on length",
        statement: "Over an alphabet $A$ of three letters or more, how long can a word with $h ≤ n$ be? Karandikar and \
            Schnoebelen proved that every word $u$ has $|u| ≤$ $((h(u) − 1)/|A| + 2)^[|A|] − 1$.",
        remark: "The paper cites their long words $U(k, λ)$ without defining them. The Longest view has those, and \
            settles small cases.",
        method: FROM_THE_WORD,
        example: "#/paper?result=on+length&u=AAABBBBAACCCCAAAACCBBBBCCC",
        is_inequality: true,
        is_quadratic: true,
        check: any_length,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Question",
        number: "on languages",
        statement: "Can $ρ(L)$ be defined for a piecewise testable language $L$? The paper also knows no practical \
            algorithm for $h(L)$.",
        remark: "The Language view has our proposal for both.",
        example: "#/language?l=↑(aba | bab)",
        variables: &[],
        ..PaperResult::USUAL
    },
];

fn lengths(word: &[Letter]) -> Vec<u32> {
    word.chunk_by(|a, b| a == b)
        .map(|block| block.len() as u32)
        .collect()
}

/// The lines of `check`, if the words have at most two letters.
fn on_two_letters(words: &Words, check: &dyn Fn() -> Vec<Instance>) -> Vec<Instance> {
    let count = words
        .letters()
        .filter(|a| words.u.contains(a))
        .take(3)
        .count();
    if count <= 2 {
        check()
    } else {
        unmet(TWO_LETTERS)
    }
}

fn no_gap(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    vec![Instance::sum(
        sentence!("$h(u) = ρ(u) + 1$"),
        words.h(u),
        '=',
        rho(u),
        1,
    )]
}

fn no_gap_on_two(words: &Words) -> Vec<Instance> {
    on_two_letters(words, &|| no_gap(words))
}

fn formula(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    on_two_letters(words, &|| match &lengths(u)[..] {
        [_, inner @ .., _] if inner.contains(&1) => {
            unmet("every inner block to have at least two letters")
        }
        all @ [first, inner @ .., last] => {
            let (k, largest) = (
                all.len() as u32,
                inner
                    .iter()
                    .fold(first.max(last) + 1, |most, &n| most.max(n)),
            );
            let claim = sentence!("$ρ(u) = k + max(…) − 3$");
            vec![Instance::worked(
                claim,
                Finite(words.rho(u)),
                '=',
                Finite(k + largest - 3),
                &format!("{k} + {largest} − 3"),
            )]
        }
        _ => unmet("at least two blocks"),
    })
}

/// The two letters of t, if they are different and u and v have no others.
fn two_letters(words: &Words) -> Option<[Letter; 2]> {
    let &[a, b] = words.t else { return None };
    (a != b && words.uv().iter().all(|letter| words.t.contains(letter))).then_some([a, b])
}

fn pair(words @ &Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    match two_letters(words) {
        None => unmet(PAIR),
        Some([a, _]) if u.ends_with(&[a]) => unmet("$u$ not to end with $a$"),
        Some([_, b]) if v.starts_with(&[b]) => unmet("$v$ not to start with $b$"),
        Some(_) => vec![Instance::sum(
            sentence!("$ρ(uabv) = 1 + ρ(uv)$"),
            words.rho(&[u, t, v].concat()),
            '=',
            1,
            rho(&words.uv()),
        )],
    }
}

fn single(words @ &Words { u, v, .. }: &Words) -> Vec<Instance> {
    let Some([a, b]) = two_letters(words) else {
        return unmet(PAIR);
    };
    let exchanged: Vec<Letter> = v
        .iter()
        .map(|&letter| if letter == a { b } else { a })
        .collect();
    let (before, after) = (
        [u, &[a, a, b, a, a], v].concat(),
        [u, &[a, a, a, b, b, b], &exchanged].concat(),
    );
    let claim = sentence!("$ρ({}) =$ $ρ({})$", words.show(&before), words.show(&after));
    vec![Instance::new(claim, words.rho(&before), '=', rho(&after))]
}

fn by_blocks(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    on_two_letters(words, &|| {
        let reduced = u32::try_from(
            Reduction::new(lengths(u).into_iter().map(Into::into))
                .finish()
                .rho,
        )
        .unwrap_or(u32::MAX);
        vec![
            Instance::sum(
                sentence!("$h(u)$, and what the blocks give"),
                words.h(u),
                '=',
                reduced,
                1,
            ),
            Instance::new(
                sentence!("$ρ(u)$, and what the blocks give"),
                words.rho(u),
                '=',
                reduced,
            ),
        ]
    })
}

/// No word is as long as the largest `u32`, so a bound beyond that compares as it does.
fn length_bound(
    claim: &str,
    u: &[Letter],
    bound: impl TryInto<u32>,
    working: &str,
) -> Vec<Instance> {
    let bound = Finite(bound.try_into().unwrap_or(u32::MAX));
    vec![Instance::worked(
        sentence!(claim),
        Finite(u.len() as u32),
        '≤',
        bound,
        working,
    )]
}

fn binary_length(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    on_two_letters(words, &|| {
        let h = u64::from(words.h(u));
        length_bound(
            "$|u| ≤ ⌊h^2/4⌋ + h − 1$",
            u,
            h * h / 4 + h - 1,
            &format!("{} + {h} − 1", h * h / 4),
        )
    })
}

fn any_length(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    if u.is_empty() {
        return unmet(NOT_EMPTY);
    }
    let (size, h) = (words.alphabet.len() as u32, words.h(u));
    length_bound(
        "$|u| ≤$ $((h − 1)/|A| + 2)^[|A|] − 1$",
        u,
        upper_bound(size, h),
        &format!("({}/{size} + 2)^[{size}] − 1", h - 1),
    )
}
