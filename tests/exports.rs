//! The command's exports, handed to the programs that they are for.
//!
//! `./run test` installs those programs and runs these tests, as `cargo test --test exports -- --ignored` does.
//! It selects them by the program's name, so each test has `latex_`, `graphviz_` or `openfst_` in its own.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use piecewise_engine::export::ExportFormat;
use piecewise_engine::export::picture;
use piecewise_engine::query::{Engine, Inputs};
use piecewise_engine::views::class::arches::ArchesQuery;
use piecewise_engine::views::class::nest::NestQuery;
use piecewise_engine::views::class::walk;
use piecewise_input::files::automata;
use serde_json::Value;

const LONG: &str = "a-rather-long-name-for-a-letter";
const AWKWARD: [&str; 12] = [
    ",", " ", "0", "%", "\"", "\\", LONG, "#", "&amp;", "x,y", "\\N", "é",
];

/// An empty folder for one test's files. They stay there, to be looked at after a failure.
struct Folder(PathBuf);

/// An edge as Graphviz draws it.
#[derive(Debug)]
struct DrawnEdge {
    from: String,
    to: String,
    label: String,
}

impl Folder {
    fn new(name: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join("exports")
            .join(name);
        fs::remove_dir_all(&path).ok();
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).unwrap();
    }

    fn attempt(&self, program: &str, arguments: &[&str]) -> Output {
        let output = Command::new(program)
            .args(arguments)
            .current_dir(&self.0)
            .output();
        output.unwrap_or_else(|error| panic!("{program}: {error}"))
    }

    /// The output of a command line, which must succeed without a warning.
    fn run(&self, line: &str) -> String {
        let words: Vec<&str> = line.split(' ').collect();
        let output = self.attempt(words[0], &words[1..]);
        let [out, err] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        assert!(
            output.status.success() && err.is_empty(),
            "{line}\n{out}{err}"
        );
        out
    }

    /// Saves an export under a name, or gives the refusal.
    fn export(&self, name: &str, arguments: &[&str], format: &str) -> Result<(), String> {
        let output = self.attempt(
            env!("CARGO_BIN_EXE_piecewise"),
            &[arguments, &["--format", format]].concat(),
        );
        if !output.status.success() {
            return Err(String::from_utf8(output.stderr).unwrap());
        }
        self.write(name, str::from_utf8(&output.stdout).unwrap());
        Ok(())
    }

    /// The text on the pages of an export, without its white space. What runs off a page is not in it.
    fn typeset(&self, arguments: &[&str]) -> String {
        self.export("figure.tex", arguments, "latex-document")
            .unwrap();
        self.typeset_file()
    }

    fn typeset_file(&self) -> String {
        let log = self.run("pdflatex -interaction=nonstopmode -halt-on-error figure.tex");
        assert!(!log.contains("Overfull"), "{log}");
        let text = self.run("pdftotext -raw -enc UTF-8 figure.pdf -");
        // TeX sets an accent apart from its letter.
        text.replace("e\u{301}", "é").split_whitespace().collect()
    }

    /// Each edge of an export with the lines of its label, and the accepting states, as Graphviz draws them.
    fn draw(&self, expression: &str) -> (Vec<DrawnEdge>, Vec<String>) {
        self.export("automaton.dot", &["language", expression], "dot")
            .unwrap();
        self.drawn("automaton.dot")
    }

    fn drawn(&self, file: &str) -> (Vec<DrawnEdge>, Vec<String>) {
        let graph: Value = serde_json::from_str(&self.run(&format!("dot -Tjson {file}"))).unwrap();
        let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
        let name = |node: &Value| node["name"].as_str().unwrap().to_owned();
        let edge = |edge: &Value| {
            let [from, to] = ["tail", "head"]
                .map(|end| name(&graph["objects"][edge[end].as_u64().unwrap() as usize]));
            let lines = list(&edge["_ldraw_"]);
            DrawnEdge {
                from,
                to,
                label: lines
                    .iter()
                    .filter_map(|line| line["text"].as_str())
                    .collect(),
            }
        };
        let nodes = list(&graph["objects"]);
        let accepting = nodes.iter().filter(|node| node["shape"] == "doublecircle");
        (
            list(&graph["edges"]).iter().map(edge).collect(),
            accepting.map(name).collect(),
        )
    }

    /// Whether OpenFst finds a language's export to be the automaton `expected`, whose labels are the ranks in
    /// `labels`, from 1.
    fn is_compiled_to(&self, expression: &str, labels: &[&str], expected: &str) -> bool {
        self.export("L.att", &["language", expression], "att")
            .unwrap();
        self.export("L.syms", &["language", expression], "symbols")
            .unwrap();
        self.run("fstcompile --isymbols=L.syms --osymbols=L.syms --keep_isymbols --keep_osymbols L.att L.fst");
        let table = (1..)
            .zip(labels)
            .map(|(rank, label)| format!("{label} {rank}\n"));
        self.write(
            "own.syms",
            &format!("<eps> 0\n{}", table.collect::<String>()),
        );
        self.run(
            "fstrelabel --relabel_isymbols=own.syms --relabel_osymbols=own.syms L.fst ranked.fst",
        );
        self.run("fstconnect ranked.fst trimmed.fst");
        self.write("expected.txt", expected);
        self.run("fstcompile --acceptor expected.txt expected.fst");
        let output = self.attempt("fstequivalent", &["trimmed.fst", "expected.fst"]);
        assert!(output.stderr.is_empty(), "{output:?}");
        output.status.success()
    }
}

/// A letter in the notation.
fn spelt(name: &str) -> String {
    match name.parse::<char>() {
        Ok(c) => format!(r"\symbol{{{}}}", u32::from(c)),
        Err(_) => format!(r"\letter{{{name}}}"),
    }
}

fn word(names: &[&str]) -> String {
    names.iter().map(|name| spelt(name)).collect()
}

/// A letter in a PDF's text. The sign for a space is drawn with rules, so it leaves none.
fn printed(name: &str) -> &str {
    name.trim()
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn in_latex_the_tables_of_a_word_have_its_letters() {
    let folder = Folder::new("tables");
    let text = folder.typeset(&["word", &word(&AWKWARD), "--keep-spaces"]);
    for name in AWKWARD {
        let name = if name == LONG {
            "⟨1⟩"
        } else {
            printed(name)
        };
        assert!(text.contains(&format!("r(i,{name})")), "{name} in {text}");
    }
    assert!(text.contains(&format!("⟨1⟩istheletter{LONG}")), "{text}");
    let source = fs::read_to_string(folder.0.join("figure.tex")).unwrap();
    assert!(source.contains(r"r(i,\mbox{\texttt{\textvisiblespace{}}})"));
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn in_latex_a_name_of_any_length_stays_on_the_page() {
    let (longest_in_place, endless) = ("twelve-signs", "long".repeat(60));
    let text =
        Folder::new("names").typeset(&["word", &word(&[longest_in_place, &endless]).repeat(4)]);
    assert!(
        text.contains(&format!("r(i,{longest_in_place})")) && text.contains(&endless),
        "{text}"
    );
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn in_latex_a_derivation_has_its_letters() {
    let folder = Folder::new("blocks");
    for pair in AWKWARD.chunks(2) {
        let blocks = format!("{}^7{}^9", spelt(pair[0]), spelt(pair[1]));
        let text = folder.typeset(&["blocks", &blocks, "--keep-spaces"]);
        let first = if pair[0] == LONG { "⟨1⟩" } else { pair[0] };
        assert!(
            text.contains(&format!("({first}7{}9)", printed(pair[1]))),
            "{text}"
        );
        assert!(text.contains(pair[0]), "{text}");
    }
}

#[test]
#[ignore = "needs pdflatex, TikZ and pdftotext"]
fn in_latex_a_picture_has_its_letters() {
    let folder = Folder::new("tikz");
    // One state, whose loop lists the letters in order. A picture clips a long name.
    for (names, label) in [
        (&[","][..], ","),
        (&["%", ",", "0"], "%,,,0"),
        (&[" ", "\"", "\\"], ",\",\\"),
        (&["#", "&amp;", "x,y"], "#,&amp;,x,y"),
        (&["\\N", LONG, "é"], "\\N,a-rather...,é"),
    ] {
        let letters: Vec<String> = names.iter().map(|name| spelt(name)).collect();
        let text = folder.typeset(&["language", &format!("({})*", letters.join("|"))]);
        // The state's number and the page's come last.
        assert_eq!(text, format!("{label}01"));
        let source = fs::read_to_string(folder.0.join("figure.tex")).unwrap();
        assert_eq!(
            source.contains(r"\texttt{\symbol{44}}"),
            names.contains(&","),
            "{source}"
        );
    }
    let text = folder.typeset(&[
        "language",
        &format!(r"\up({})", word(&[",", "%", "0", "#", "\\"])),
    ]);
    assert!(text.contains("Σ\\,") && text.contains("Σ\\%"), "{text}");
}

#[test]
#[ignore = "needs pdflatex, TikZ and pdftotext"]
fn in_latex_the_pictures_of_a_class_have_their_letters() {
    let inputs = Inputs {
        texts: vec!["%#&#%".into()],
        ..Inputs::default()
    };
    let (mut engine, k, read) = (Engine::unbounded(), 2, 5);
    let walk = engine
        .answer(
            &inputs,
            &walk::WalkQuery {
                k,
                read,
                picked: None,
            },
        )
        .unwrap();
    let walk::Map::Near(map) = walk.map else {
        panic!("three letters have 152 classes")
    };
    let folder = Folder::new("class");
    for (picture, expected) in [
        (map.drawing(&walk.path), "%#&#"),
        (
            engine.answer(&inputs, &NestQuery { k }).unwrap().drawing,
            "isalone",
        ),
        (
            engine
                .answer(&inputs, &ArchesQuery { k, read })
                .unwrap()
                .drawing,
            "&",
        ),
    ] {
        folder.write("figure.tex", &picture::write(&picture, ExportFormat::Latex));
        let text = folder.typeset_file();
        assert!(text.contains(expected), "{text}");
    }
}

#[test]
#[ignore = "needs pdflatex, TikZ, Beamer and pdftotext"]
fn in_latex_each_figure_fits_a_beamer_frame_and_names_its_words() {
    use piecewise_engine::views::compare::tree::{SubwordTreeQuery, TreeWidth};
    use piecewise_engine::views::language::monoid::MonoidQuery;

    let inputs = |texts: &[&str]| Inputs {
        texts: texts.iter().map(|&text| text.into()).collect(),
        ..Inputs::default()
    };
    let (mut engine, word) = (Engine::unbounded(), inputs(&["ABBBABAAB"]));
    let tree = |k| SubwordTreeQuery {
        k,
        width: TreeWidth::Least,
        is_blank: false,
    };
    let mut pictures = vec![
        engine
            .answer(&inputs(&["A^9"]), &NestQuery { k: 2 })
            .unwrap()
            .drawing,
    ];
    for k in 2..=4 {
        let walk = engine
            .answer(
                &word,
                &walk::WalkQuery {
                    k,
                    read: 9,
                    picked: None,
                },
            )
            .unwrap();
        let map = match walk.map {
            walk::Map::Whole(_, query) => engine.answer(&Inputs::default(), &query).unwrap(),
            walk::Map::Near(map) => map,
        };
        pictures.push(map.drawing(&walk.path));
        pictures.push(
            engine
                .answer(&inputs(&["ABAB", "AABB"]), &tree(k))
                .unwrap()
                .drawing,
        );
    }
    let monoid = engine.answer(
        &inputs(&["(ab)*", "", ""]),
        &MonoidQuery(Default::default()),
    );
    pictures.extend(monoid.unwrap().unwrap().drawing());
    let captioned =
        |drawing| picture::captioned(drawing, &[('u', "A^3 %"), ('L', "↑(ab) & ε")], Some(7));
    let mut snippets: Vec<String> = pictures
        .iter()
        .map(|drawing| picture::write(&captioned(drawing), ExportFormat::LatexSnippet))
        .collect();
    let folder = Folder::new("beamer");
    for arguments in [["blocks", "AB^5ABABAB^7AB^4"], ["language", "↑(aba|bab)"]] {
        folder.export("snippet.tex", &arguments, "latex").unwrap();
        snippets.push(fs::read_to_string(folder.0.join("snippet.tex")).unwrap());
    }
    let frames = snippets
        .iter()
        .map(|snippet| format!("\\begin{{frame}}{{A title}}\n{snippet}\\end{{frame}}\n"));
    let frames: String = frames.collect();
    let preamble = "\\documentclass{beamer}\n\\usepackage{tikz}";
    folder.write(
        "figure.tex",
        &format!("{preamble}\n\\begin{{document}}\n{frames}\\end{{document}}\n"),
    );
    let text = folder.typeset_file();
    assert_eq!(
        text.matches("u=A^3%L=↑(ab)&εk=7").count(),
        pictures.len(),
        "{text}"
    );
}

#[test]
#[ignore = "needs pdflatex, TikZ and pdftotext"]
fn in_latex_a_family_has_its_table_and_its_plot() {
    use piecewise_engine::views::list::filter::Quantity;
    use piecewise_engine::views::list::{Arrangement, ListExportQuery, ListPageQuery};

    let (mut engine, mut arrangement) = (Engine::unbounded(), Arrangement::default());
    arrangement.source.range = "1..120".parse().unwrap();
    let inputs = Inputs {
        texts: vec!["Fibonacci(n)\n% ^n_&".into()],
        ..Inputs::default()
    };
    let folder = Folder::new("family");
    let table = ListExportQuery {
        arrangement: arrangement.clone(),
        format: ExportFormat::Latex,
    };
    folder.write("figure.tex", &engine.answer(&inputs, &table).unwrap().1);
    let text = folder.typeset_file();
    assert!(
        text.contains("Fibonacci(10)10144555857") && text.contains("%^{7}_&"),
        "{text}"
    );
    let page = engine
        .answer(
            &inputs,
            &ListPageQuery {
                arrangement,
                page: 0,
                axes: [Quantity::H; 2],
            },
        )
        .unwrap();
    folder.write(
        "figure.tex",
        &picture::write(
            &page.families[0].drawing(Default::default()),
            ExportFormat::Latex,
        ),
    );
    assert!(folder.typeset_file().contains("1e20"));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_each_letter_on_its_edge() {
    let names = [&AWKWARD[..], &["␣", "\n", "😀"]].concat();
    let (edges, accepting) = Folder::new("dot").draw(&word(&names));
    let mut state = "start";
    for label in [""].iter().chain(&names) {
        let label = label.replace(' ', "␣").replace('\n', "↵");
        let edge = edges
            .iter()
            .find(|edge| edge.from == state && edge.label == label);
        state = &edge.unwrap_or_else(|| panic!("{label} in {edges:?}")).to;
    }
    assert_eq!(accepting, [state]);
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_labels_past_its_limit_of_16_kb() {
    let folder = Folder::new("long-labels");
    let many: Vec<String> = (0..3000).map(|index| format!("name{index}")).collect();
    for names in [many, vec!["ab".repeat(10_000)]] {
        let letters: Vec<String> = names.iter().map(|name| spelt(name)).collect();
        let (edges, _) = folder.draw(&letters.join("|"));
        assert_eq!(edges.len(), 4);
        for DrawnEdge { label, .. } in edges.iter().filter(|edge| edge.from != "start") {
            let drawn: BTreeSet<&str> = label.split(',').collect();
            assert!(drawn == names.iter().map(String::as_str).collect());
        }
    }
}

/// Random statements on the states 0 to 4, with subgraphs that are opened again, defaults, keys and several kinds of
/// label.
fn random_statements(random: &mut fastrand::Rng, depth: u32) -> String {
    const LABELS: [&str; 8] = [
        "a",
        r#""b""#,
        r#""&alpha;""#,
        r#""&#99;""#,
        "<<i>d</i>>",
        "<a<br/>&beta;>",
        r#""e\nf""#,
        r#""\T""#,
    ];
    const SHAPES: [&str; 2] = ["circle", "doublecircle"];
    let statement = |random: &mut fastrand::Rng| {
        let (label, shape) = (LABELS[random.usize(..8)], SHAPES[random.usize(..2)]);
        let [from, to] = [(); 2].map(|()| random.u8(..5));
        let subgraph = |random: &mut fastrand::Rng| {
            let name = ["", "subgraph F ", "subgraph G "][random.usize(..3)];
            format!("{name}{{ {} }}", random_statements(random, depth + 1))
        };
        match random.u8(..if depth < 2 { 10 } else { 7 }) {
            0 => format!("node [shape={shape}]"),
            1 => format!("edge [label={label}]"),
            2 => format!("{from}"),
            3 => format!("{from} [shape={shape}]"),
            4 => format!("{from} -> {to}"),
            5 => format!("{from} -> {to} [label={label}]"),
            6 => format!("{} -> {} [key=k, label={label}]", from % 2, to % 2),
            7 => format!("{from} -> {}", subgraph(random)),
            _ => subgraph(random),
        }
    };
    let count = random.usize(1..=if depth == 0 { 12 } else { 3 });
    (0..count).map(|_| statement(random) + ";\n").collect()
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_and_our_reader_agree_on_random_graphs() {
    let (folder, mut random) = (Folder::new("random-graphs"), fastrand::Rng::with_seed(38));
    for _ in 0..200 {
        let statements = random_statements(&mut random, 0);
        let text = format!(
            "digraph {{ start -> 0; 9 [shape=doublecircle]; edge [label=z]; 0 -> 9;\n{statements}}}"
        );
        folder.write("random.dot", &text);
        for source in [text, folder.run("dot -Tcanon random.dot")] {
            folder.write("random.dot", &source);
            let (edges, accepting) = folder.drawn("random.dot");
            let mut drawn: BTreeSet<String> = accepting.into_iter().collect();
            // Each line of these labels is one letter.
            for DrawnEdge { from, to, label } in edges.iter().filter(|edge| edge.from != "start") {
                drawn.extend(label.chars().map(|letter| format!("{from} {to} {letter}")));
            }
            let read = automata::convert(&source, automata::AutomatonFormat::Dot);
            let Ok(automata::Converted::Automaton(read, _)) = read else {
                panic!("{source}\n{read:?}");
            };
            let mut lines = read.lines().map(String::from);
            assert_eq!(lines.next().unwrap(), "0 0 <eps>", "{source}");
            assert_eq!(lines.collect::<BTreeSet<_>>(), drawn, "{source}");
        }
    }
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_compiles_the_same_language() {
    let folder = Folder::new("att");
    let labels = AWKWARD.map(|name| if name == " " { "@_SPACE_@" } else { name });
    let path: String = (1..=labels.len())
        .map(|rank| format!("{} {rank} {rank}\n", rank - 1))
        .collect();
    assert!(folder.is_compiled_to(
        &word(&AWKWARD),
        &labels,
        &format!("{path}{}\n", labels.len())
    ));
    assert!(folder.is_compiled_to("0*1", &["1", "0"], "0 0 2\n0 1 1\n1\n"));
    assert!(!folder.is_compiled_to("0*1", &["1", "0"], "0 1 1\n1\n"));
    assert!(folder.is_compiled_to("a & b", &["a", "b"], ""));
    assert!(folder.is_compiled_to("ε", &["a"], "0\n"));
    let longest = "n".repeat(4000);
    assert!(folder.is_compiled_to(&spelt(&longest), &[&longest], "0 1 1\n1\n"));
}

#[test]
fn a_letter_that_openfst_would_misread_is_refused() {
    let folder = Folder::new("refusals");
    let refusal = |name: &str, format| {
        folder
            .export("L", &["language", &spelt(name)], format)
            .unwrap_err()
    };
    for format in ["att", "symbols"] {
        assert!(refusal("<eps>", format).contains("the letter “<eps>”"));
        assert!(refusal("@_SPACE_@", format).contains("the letter “@_SPACE_@”"));
        assert!(refusal("two words", format).contains("the letter “two␣words”"));
    }
    assert!(refusal(&"n".repeat(4001), "symbols").contains("4,000 bytes"));
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn in_latex_a_long_formula_stays_on_the_page() {
    use piecewise_engine::views::language::export::LanguageExportQuery;
    use piecewise_engine::views::language::state::LanguageState;

    let inputs = Inputs {
        texts: [r"↓(ab\%ab\%é\#a)", "", ""].map(Into::into).into(),
        ..Inputs::default()
    };
    let query = LanguageExportQuery {
        decide: LanguageState::default().decide(&piecewise_engine::screen::Subject::new(&[])),
        format: ExportFormat::Latex,
        is_formula: true,
    };
    let folder = Folder::new("formula");
    folder.write(
        "figure.tex",
        &Engine::unbounded().answer(&inputs, &query).unwrap().1,
    );
    let text = folder.typeset_file();
    assert!(
        text.starts_with("L=") && text.contains("↑##") && text.matches('↑').count() > 10,
        "{text}"
    );
}
