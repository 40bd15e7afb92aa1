//! Formulas that pdfLaTeX rejects, and so has no marks for.

use listlens::{Layout, Options, layout};

/// What the WebAssembly build has. An unoptimised test needs more of it than that build does.
const STACK_BYTES: usize = 4 << 20;

fn in_list(item: &str) -> Layout {
    let preamble = r"\documentclass{article}\usepackage{mathtools,amssymb,bm}\pagestyle{empty}";
    let body = format!("\\begin{{itemize}}\n\\item {item}\n\\item Next $y^2$\n\n\\item Z\n\\end{{itemize}}");
    layout(&format!("{preamble}\\begin{{document}}{body}\n\\end{{document}}"), &Options::default())
}

fn errors(layout: &Layout) -> Vec<String> {
    layout.diagnostics().iter().filter(|note| note.level == "error").map(|note| note.message.clone()).collect()
}

#[test]
fn a_mistake_gets_one_error_and_the_rest_is_set() {
    for (mistake, message) in [
        (r"$x^2", "Missing $"),
        (r"x^2 + y_1", "Missing $"),
        (r"$\left( a$", r"Missing \right"),
        (r"$a\right)$", r"Extra \right"),
        (r"$x^a^b$", "Double superscript"),
        (r"x \]", "Bad math environment delimiter"),
        (r"$$x$", "Display math should end with $$"),
        (r"\mbox{\[x\]}", "A display cannot stand"),
        (r"\begin{pmatrix}a&b^2\end{pmatrix}", "Missing $"),
        (r"\[\begin{align}a&=b\end{align}\]", "Bad math environment delimiter"),
        (r"\begin{align}a&=b", r"\begin{align} on input line"),
        ("\\begin{align}a&=b\n\nc&=d^2\\end{align}", "Paragraph ended"),
        (r"\begin{equation}a&=b\end{equation}", "Misplaced alignment tab"),
        (r"\begin{tabular}{ll}a&b&c\end{tabular}", "Extra alignment tab"),
    ] {
        let layout = in_list(mistake);
        let errors = errors(&layout);
        assert!(matches!(&errors[..], [only] if only.starts_with(message)), "{mistake}: {errors:?}");
        assert!(layout.marks().lines().any(|mark| mark.ends_with("\t90")), "{mistake} loses the last item");
    }
}

#[test]
fn deep_nesting_is_set_or_meets_a_limit() {
    let work = || {
        for (open, close) in [
            ("x^{", "}_1"),
            (r"\sum\limits^{", "}"),
            (r"\left(", r"\right)"),
            (r"\frac1{", "}"),
            (r"{1\over", "}"),
            (r"\sqrt{", "}^2"),
            (r"\mathrel", " "),
            (r"x^{\hbox{$", "$}}"),
            (r"\begin{pmatrix}", r"\end{pmatrix}"),
        ] {
            let errors_at = |depth| errors(&in_list(&format!("${} x{}$", open.repeat(depth), close.repeat(depth))));
            assert_eq!(errors_at(20), [""; 0], "{open}");
            assert!(errors_at(245).iter().all(|error| error.starts_with("Limit passed")), "{open}");
            assert!(matches!(&errors_at(300)[..], [only] if only.starts_with("Limit passed")), "{open}");
        }
    };
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work).unwrap().join().unwrap();
}

#[test]
fn no_jumble_of_math_commands_panics() {
    let pieces: Vec<&str> = r"$ $ $$ { { } } ^ _ & & \\ \\[-3pt] ' x x + \left( \right) \middle| \over \frac \sqrt \sqrt[ ] \[ \]
        \( \) \eqno \leqno \par \item \hbox{ \vbox{ \vcenter{ \mathchoice \text \tag \label \limits \hat \big \dots \bm
        \begin{align} \end{align} \begin{equation} \end{equation} \begin{split} \end{split} \begin{eqnarray} \end{eqnarray}
        \begin{array}{l|c} \end{array} \begin{tabular}{p{1cm}r} \end{tabular} \begin{multline} \end{multline} \begin{cases}
        \end{cases} \begin{aligned} \end{aligned} \begin{alignat} \hline \cline{1-9} \multicolumn2c \noalign \cr \intertext
        \substack \begingroup \endgroup \footnote \vskip1pt \lastbox \unskip \xrightarrow \underbrace \maxdimen \kern \mkern"
        .split_whitespace()
        .collect();
    let mut state = 1u32;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 8) as usize % limit
    };
    for _ in 0..150 {
        let jumble = (0..2 + below(25)).map(|_| pieces[below(pieces.len())]).collect::<Vec<_>>().join(" ");
        let marks = std::panic::catch_unwind(|| in_list(&format!("A {jumble}")).marks());
        assert!(marks.is_ok_and(|marks| !marks.is_empty()), "{jumble}");
    }
}
