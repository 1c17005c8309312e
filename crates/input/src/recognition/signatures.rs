//! How some formats that are not read begin. This gives a refusal the format's name; a format that is
//! missing here is still refused, by its shape.

/// The name of a format, and the ways in which its files start.
const STARTS: [(&str, &[&str]); 17] = [
    ("PIR", &[">P1;", ">F1;", ">DL;", ">DC;", ">RL;", ">RC;"]),
    ("Clustal alignment", &["CLUSTAL ", "MUSCLE ("]),
    ("Stockholm alignment", &["# STOCKHOLM"]),
    ("NEXUS", &["#NEXUS"]),
    ("MEGA alignment", &["#mega"]),
    (
        "MSF alignment",
        &["PileUp", "!!AA_MULTIPLE", "!!NA_MULTIPLE"],
    ),
    ("MAF alignment", &["##maf"]),
    ("SAM", &["@HD\tVN:", "@SQ\tSN:"]),
    ("VCF", &["##fileformat=VCF"]),
    ("GFF", &["##gff-version"]),
    ("PDB", &["HEADER    "]),
    ("HMMER", &["HMMER3/"]),
    ("RTF", &["{\\rtf"]),
    ("HOA", &["HOA: v"]),
    ("Mata", &["@NFA-"]),
    ("FAdo", &["@NFA ", "@DFA "]),
    ("Walnut", &["msd_", "lsd_"]),
];
const BLAST: [&str; 5] = ["BLASTN ", "BLASTP ", "BLASTX ", "TBLASTN ", "TBLASTX "];

/// Whether a text starts as PHYLIP does: with two counts, and then a name with its sequence.
fn is_phylip(text: &str) -> bool {
    let mut lines = text
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>());
    let is_counts =
        |line: Vec<&str>| line.len() == 2 && line.iter().all(|count| count.parse::<u32>().is_ok());
    let is_sequence = |group: &&str| {
        group.len() > 1
            && group
                .bytes()
                .all(|byte| byte.is_ascii_uppercase() || b"-?.".contains(&byte))
    };
    let is_row = |line: Vec<&str>| line.len() > 1 && line[1..].iter().all(is_sequence);
    lines.next().is_some_and(is_counts) && lines.next().is_some_and(is_row)
}

/// The name of the format that a text starts in.
pub fn format(start: &str) -> Option<&'static str> {
    let start = start.trim_start();
    let is_blast = |program: &&str| start.trim_start_matches("# ").starts_with(program);
    let fits = |opening: &&str| start.starts_with(opening);
    match STARTS.iter().find(|known| known.1.iter().any(fits)) {
        Some(known) => Some(known.0),
        None if BLAST.iter().any(is_blast) => Some("BLAST report"),
        None if start.starts_with('#') && start.contains("# Program: ") => {
            Some("EMBOSS alignment report")
        }
        None => is_phylip(start).then_some("PHYLIP alignment"),
    }
}
