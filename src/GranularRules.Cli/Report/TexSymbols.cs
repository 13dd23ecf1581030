namespace GranularRules.Cli;

/// <summary>The TeX commands that <see cref="Tex"/> knows, each followed by what it stands for.</summary>
internal static class TexSymbols
{
    public static readonly Dictionary<string, string> Letters = Pairs(
        @"\alpha α \beta β \gamma γ \delta δ \epsilon ϵ \varepsilon ε \zeta ζ \eta η \theta θ \kappa κ \lambda λ
          \mu μ \nu ν \xi ξ \pi π \rho ρ \sigma σ \tau τ \phi ϕ \varphi φ \chi χ \psi ψ \omega ω \Gamma Γ \Delta Δ
          \Theta Θ \Lambda Λ \Pi Π \Sigma Σ \Phi Φ \Omega Ω \ell ℓ \infty ∞ \emptyset ∅ \varnothing ∅ \% % \# # \$ $
          \_ _ \dots … \ldots … \cdots ⋯ \top ⊤ \prime ′ ' ′"
    );

    public static readonly Dictionary<string, string> Operators = Pairs(
        @": ∶ - − * ∗ \times × \cdot ⋅ \div ÷ \pm ± \circ ∘ \le ≤ \leq ≤ \ge ≥ \geq ≥ \ne ≠ \neq ≠ \lt < \gt > \ll ≪
          \gg ≫ \approx ≈ \sim ∼ \equiv ≡ \propto ∝ \in ∈ \notin ∉ \ni ∋ \subset ⊂ \subseteq ⊆ \subsetneq ⊊
          \supset ⊃ \supseteq ⊇ \cup ∪ \cap ∩ \setminus ∖ \prec ≺ \preceq ⪯ \succ ≻ \succeq ⪰ \wedge ∧ \land ∧
          \vee ∨ \lor ∨ \neg ¬ \forall ∀ \exists ∃ \to → \rightarrow → \leftarrow ← \mapsto ↦ \Rightarrow ⇒
          \Leftarrow ⇐ \Leftrightarrow ⇔ \Longrightarrow ⟹ \implies ⟹ \iff ⟺ \mid ∣ \colon : \& & \sum ∑ \prod ∏
          \bigcup ⋃ \bigcap ⋂ \bigwedge ⋀ \bigvee ⋁"
    );

    public static readonly Dictionary<string, string> Fences = Pairs(
        @"( ( ) ) [ [ ] ] | | / / \{ { \} } \lbrace { \rbrace } \| ‖ \vert | \lvert | \rvert | \lVert ‖ \rVert ‖
          \langle ⟨ \rangle ⟩ \lfloor ⌊ \rfloor ⌋ \lceil ⌈ \rceil ⌉"
    );

    public static readonly Dictionary<string, string> Spaces = new(
        Pairs(@"\, 0.17em \: 0.22em \; 0.28em \! 0 ~ 0.25em \quad 1em \qquad 2em")
    )
    {
        [@"\ "] = "0.25em",
    };

    public static readonly HashSet<string> Functions =
    [
        .. Words(@"\max \min \log \ln \exp \lim \arg \sup \inf \Pr \sin \cos"),
    ];

    /// <summary>Hints about size, which the browser settles for itself.</summary>
    public static readonly HashSet<string> Ignored =
    [
        .. Words(@"\displaystyle \textstyle \limits \big \Big \bigg \bigl \bigr \Bigl \Bigr"),
    ];

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static Dictionary<string, string> Pairs(string text) =>
        Words(text).Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
}
