//! Times the library's algorithms and prints Markdown tables. `./run bench` runs it.
//! Arguments, if any, name the sections to run.

mod congruence;
mod files;
mod languages;
mod lists;
mod measures;
mod meter;
mod pictures;
mod rules;
mod search;
mod words;

const SECTIONS: [(&str, fn()); 9] = [
    ("alphabets", measures::alphabets),
    ("lengths", measures::lengths),
    ("congruence", congruence::run),
    ("pictures", pictures::run),
    ("files", files::run),
    ("languages", languages::run),
    ("lists", lists::run),
    ("rules", rules::run),
    ("search", search::run),
];

fn main() {
    let wanted: Vec<String> = meter::arguments();
    for (name, run) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            run();
        }
    }
}
