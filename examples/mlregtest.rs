//! Checks the library against the automata of MLRegTest (van der Poel et al., arXiv:2304.07687).
//!
//! `cargo run --release --example mlregtest -- FOLDER`
//!
//! The folder has files named `alphabet.tier.class.k.t.index.att`, and their sizes in `counts.tsv`.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use piecewise_core::internal::{EFFORT, Formula, Monoid, automaton};
use piecewise_input::files::att::{AttAutomaton, Labels};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(
        std::env::args()
            .nth(1)
            .ok_or("name the folder of automata")?,
    );
    let counts = std::fs::read_to_string(folder.join("counts.tsv"))?;
    let (mut checked, mut testable, mut differences) = (0, 0, 0);
    let [mut for_h, mut for_monoids] = [Duration::ZERO; 2];
    // For each size of alphabet: each piecewise testable language's literals, if it gets a formula, and the time.
    let mut formulas: BTreeMap<&str, Vec<(Option<usize>, Duration)>> = BTreeMap::new();
    for row in counts
        .lines()
        .filter(|row| row.starts_with(char::is_numeric))
    {
        let columns: Vec<&str> = row.split('\t').collect();
        let [_, _, class, k, _, _, states, elements, classes] = columns[..] else {
            return Err(format!("counts.tsv has the row {row}").into());
        };
        let name = columns[..6].join(".") + ".att";
        if !folder.join(&name).exists() {
            continue;
        }
        let text = std::fs::read_to_string(folder.join(&name))?;

        let start = Instant::now();
        let machine = AttAutomaton::read(&text).map_err(|mistake| mistake.0)?;
        let language = machine.language(Labels::Letters, &[], EFFORT)?;
        let h = language.complexity(EFFORT)?.map(|found| found.h);
        for_h += start.elapsed();

        if let Some(h) = h {
            let start = Instant::now();
            let literals = Formula::of(&language, h, 300_000_000)
                .ok()
                .map(|formula| formula.literals().count());
            formulas
                .entry(columns[0])
                .or_default()
                .push((literals, start.elapsed()));
        }

        let (start, dfa) = (Instant::now(), automaton(&language));
        let monoid = Monoid::new(dfa, EFFORT)?;
        let j_classes = monoid.j_classes().len();
        for_monoids += start.elapsed();

        let sizes = [
            language.states() - usize::from(dfa.trap().is_some()),
            monoid.size(),
            j_classes,
        ];
        let label = ["PT", "SP"]
            .contains(&class)
            .then(|| k.parse())
            .transpose()?;
        let found = (
            h,
            j_classes == monoid.size(),
            sizes.map(|size| size.to_string()),
        );
        let expected = (
            label,
            label.is_some(),
            [states, elements, classes].map(String::from),
        );
        if found != expected {
            println!("{name}: found {found:?}, expected {expected:?}");
            differences += 1;
        }
        checked += 1;
        testable += usize::from(h.is_some());
    }
    println!("{checked} automata, {testable} piecewise testable, {differences} that differ");
    println!("reading, h and ρ: {for_h:.2?}; monoids: {for_monoids:.2?}");
    for (letters, all) in formulas {
        let mut sizes: Vec<usize> = all.iter().filter_map(|found| found.0).collect();
        let mut times: Vec<Duration> = all.iter().map(|found| found.1).collect();
        sizes.sort_unstable();
        times.sort_unstable();
        let [median, most] =
            [sizes.get(sizes.len() / 2), sizes.last()].map(|size| size.copied().unwrap_or(0));
        println!(
            "on {letters} letters: {} formulas of {}; literals: median {median}, most {most}; \
             time: median {:.2?}, most {:.2?}",
            sizes.len(),
            all.len(),
            times[times.len() / 2],
            times[times.len() - 1]
        );
    }
    if differences > 0 || checked == 0 {
        return Err("the check failed".into());
    }
    Ok(())
}
