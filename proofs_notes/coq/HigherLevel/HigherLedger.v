(** * Derivations at higher level, as a program

    A ledger has a fixed l, and holds canonical vectors by their charges and μ. Each step builds a
    vector that is self-dual for every spread, which is entered only if it meets (G̃1). No wedge is
    written down. A refused step enters nothing, and the replay goes on. *)

From GoodmanWenzl Require Import Spec Vectors Collect Check Ledger.
From GoodmanWenzl Require Import HigherFock EmptyInFront HigherCheck.
Open Scope lazy_bool_scope.

(** Each step names its charges s. *)
Inductive higher_step :=
(** V itself, which must be ∅. *)
| HigherStart (s mu : list Z) (V : vector)
(** f_{r_t}^(m_t) … f_{r_1}^(m_1) G(ν) − Σ γ·G(λ), given the pairs (r, m) and the pairs (λ, γ). *)
| HigherInduce (s mu nu : list Z) (runs : list (Z * Z)) (corrections : list (list Z * polynomial))
(** G(ν) for the charges after the first, with ∅ put in front of each term. *)
| HigherPrefix (s mu nu : list Z).

(** ** The store

    The charges and μ are kept with the vector and compared on look-up. *)

Definition name_of (s mu : list Z) : list Z := Z.of_nat (length s) :: s ++ mu.
Definition place_of (s mu : list Z) : positive := code (map Z.succ (name_of s mu)).

(** G(μ), if it is in the store and μ has at most N nodes. *)
Definition known (t : store) (N : Z) (s mu : list Z) : option vector :=
  do item <- fetch (place_of s mu) t;
  match compare_tuples (fst item) (name_of s mu) with
  | Eq => if sum mu <=? N then Some (snd item) else None
  | _ => None
  end.

(** ** The rules, for a μ with N nodes *)

Definition at_most (N : Z) : vector -> bool := all_terms (fun lam => sum lam <=? N).

Fixpoint induced (l N : Z) (s : list Z) (runs : list (Z * Z)) (V : vector) : option vector :=
  match runs with
  | [] => Some V
  | (r, m) :: rest =>
      if (0 <=? r) &&& (r <? l) &&& (1 <=? m) &&& (m <=? N) &&& at_most (N - m) V
      then induced l N s rest (collect (higher_f l s r (Z.to_nat m) V)) else None
  end.

Fixpoint corrected (t : store) (N : Z) (s : list Z) (corrections : list (list Z * polynomial)) V :=
  match corrections with
  | [] => Some V
  | (lam, gamma) :: rest =>
      do G <- known t N s lam;
      let gamma := collect (as_vector gamma) in
      if agrees (mirror gamma) gamma
        then corrected t N s rest (subtract_multiple gamma G V) else None
  end.

(** The vector that a step describes. Whichever rule it follows, this is self-dual. *)
Definition higher_described (l : Z) (t : store) (step : higher_step) : option vector :=
  match step with
  | HigherStart s _ V =>
      let empty := basis (multi_empty (length s)) in if agrees V empty then Some empty else None
  | HigherInduce s mu nu runs corrections =>
      let N := sum mu in
      do G <- known t N s nu; do V <- induced l N s runs G; corrected t N s corrections V
  | HigherPrefix s mu nu =>
      do G <- known t (sum mu) (tl s) nu;
      if at_most (sum mu) G then Some (rename (cons 0) G) else None
  end.

Definition higher_target (step : higher_step) : list Z * list Z :=
  match step with HigherStart s mu _ | HigherInduce s mu _ _ _ | HigherPrefix s mu _ => (s, mu) end.

Definition higher_carry_out (l : Z) (t : store) (step : higher_step) : option store :=
  let (s, mu) := higher_target step in
  if is_space l s then
    do G <- higher_described l t step;
    if meets_G1 mu G then Some (put (place_of s mu) (name_of s mu, G) t) else None
  else None.

(** A record, so that Coq can see that two ledgers are the same without carrying out the steps. *)
Record higher_ledger := { higher_vectors : store }.

Definition higher_replay (l : Z) (steps : list higher_step) : higher_ledger :=
  {| higher_vectors :=
       fold_left (fun t step => match higher_carry_out l t step with Some t' => t' | None => t end)
                 steps Leaf |}.

(** For each step in turn, whether it is accepted. *)
Fixpoint higher_accepted_from (l : Z) (t : store) (steps : list higher_step) : list bool :=
  match steps with
  | [] => []
  | step :: rest => match higher_carry_out l t step with
                    | Some t' => true :: higher_accepted_from l t' rest
                    | None => false :: higher_accepted_from l t rest
                    end
  end.
Definition higher_accepted (l : Z) : list higher_step -> list bool := higher_accepted_from l Leaf.

(** Whether the ledger holds V as G(μ) for the charges s. *)
Definition higher_derived (L : higher_ledger) (s mu : list Z) (V : vector) : bool :=
  match known (higher_vectors L) (sum mu) s mu with Some G => agrees V G | None => false end.

(** ** Soundness *)

Definition always_self_dual (l N : Z) (s : list Z) (V : vector) :=
  forall ks, spread l N s ks -> higher_bar_is l ks V V.

Definition higher_sound (l : Z) (t : store) :=
  forall p s mu G, fetch p t = Some (name_of s mu, G) ->
  2 <= l /\ s <> [] /\ G1 mu G /\ always_self_dual l (sum mu) s G.

Lemma name_of_injective s mu s' mu' : name_of s mu = name_of s' mu' -> s = s' /\ mu = mu'.
Proof.
  intros [= L%Nat2Z.inj E]. revert s' L E. induction s as [|a s IH]; intros [|b s'] L E; try easy.
  injection L as L. injection E as -> E. now destruct (IH s' L E) as [-> ->].
Qed.

Lemma known_sound l t N s mu G : higher_sound l t -> known t N s mu = Some G ->
  2 <= l /\ s <> [] /\ G1 mu G /\ always_self_dual l N s G.
Proof.
  unfold known. intros S. destruct (fetch _ t) as [[name G']|] eqn:E; [|easy]. cbn [fst snd].
  destruct (compare_tuples _ _) eqn:C; try easy. apply compare_tuples_eq in C as ->.
  compare_all; [|easy]. intros [= ->]. apply S in E as (? & ? & ? & B). do 3 (split; [easy|]).
  intros ks Hks. eapply B, spread_fewer, Hks. easy.
Qed.

Section Rules.
Context {l : Z} (Hl : 2 <= l).

Lemma at_most_true N V : at_most N V = true -> supported (fun lam => sum lam <= N) V.
Proof. now intros H%all_terms_supported lam e ?%H%Z.leb_le. Qed.

Lemma induced_self_dual N s runs W : s <> [] -> forall V,
  always_self_dual l N s V -> induced l N s runs V = Some W -> always_self_dual l N s W.
Proof.
  intros Hs. induction runs as [|[r m] runs IH]; intros V B; cbn [induced];
    [now intros [= <-]|].
  compare_all; try easy. destruct (at_most _ V) eqn:A; [|easy]. apply IH. intros ks S.
  pose proof (spread_nonempty _ _ _ _ S Hs) as Hks.
  assert (supported (fun lam => sum lam < N) V) by (intros lam e ?%(at_most_true _ _ A); lia).
  eapply (higher_bar_equal Hl Hks), (higher_bar_f Hl Hks N s r _ V V); auto;
    symmetry; apply collect_equal.
Qed.

Lemma higher_multiple ks gamma G V : ks <> [] -> mirror gamma == gamma ->
  higher_bar_is l ks G G -> higher_bar_is l ks V V ->
  higher_bar_is l ks (subtract_multiple gamma G V) (subtract_multiple gamma G V).
Proof.
  intros Hks M BG BV. apply (higher_bar_equal Hl Hks (minus V (linear (fun _ => G) gamma)) _
    (minus V (linear (fun _ => G) (mirror gamma)))); [|rewrite M|];
      try apply subtract_multiple_equal.
  clear M. induction gamma as [|[c e x] gamma IH]; [unfold minus; cbn; now rewrite app_nil_r|].
  eapply (higher_bar_equal Hl Hks), (higher_bar_antilinear Hl Hks (- c) e _ _ _ _ BG IH);
    apply value_equal; intros phi; autorewrite with value; unfold mirror; cbn [map value]; lia.
Qed.

Lemma corrected_self_dual t N s corrections W : higher_sound l t -> forall V,
  always_self_dual l N s V -> corrected t N s corrections V = Some W -> always_self_dual l N s W.
Proof.
  intros St. induction corrections as [|[lam gamma] rest IH]; intros V B; cbn [corrected];
    [now intros [= <-]|].
  destruct (known t N s lam) as [G|] eqn:E; [|easy]. destruct (agrees _ _) eqn:M; [|easy].
  apply (known_sound l) in E as (_ & Hs & _ & BG); [|easy]. apply IH. intros ks S.
  apply higher_multiple; eauto using agrees_equal, spread_nonempty.
Qed.

Lemma higher_described_self_dual t step W : higher_sound l t -> fst (higher_target step) <> [] ->
  higher_described l t step = Some W ->
  always_self_dual l (sum (snd (higher_target step))) (fst (higher_target step)) W.
Proof.
  intros St. destruct step as [s mu V|s mu nu runs corrections|s mu nu];
    cbn [higher_target fst snd higher_described]; intros Hs;
    try (destruct (known t _ _ nu) as [G|] eqn:E; [|easy];
         apply (known_sound l) in E as (_ & Hs' & _ & B); [|easy]).
  - destruct (agrees _ _); [|easy]. intros [= <-] ks S. rewrite <- (proj1 S).
    eauto using empty_self_dual, spread_nonempty.
  - destruct (induced _ _ _ _ G) as [V|] eqn:R; [|easy].
    eauto using corrected_self_dual, induced_self_dual.
  - destruct (at_most _ G) eqn:A; [|easy]. intros [= <-] ks S. apply at_most_true in A.
    destruct s as [|a s], ks as [|k ks]; try now destruct S.
    apply (higher_bar_in_front l (sum mu) a s); try easy. eapply B, spread_tail, S.
Qed.

End Rules.

Lemma higher_replay_is_sound l steps : higher_sound l (higher_vectors (higher_replay l steps)).
Proof.
  cbn [higher_replay higher_vectors].
  assert (S : higher_sound l Leaf) by now intros []. revert S.
  generalize Leaf.
  induction steps as [|step steps IH]; intros t S; [easy|]. apply IH. unfold higher_carry_out.
  pose proof (fun Hl => higher_described_self_dual (l := l) Hl t step) as B.
  destruct (higher_target step) as [s mu]. destruct (is_space l s) eqn:A; [|easy].
  apply is_space_true in A as [Hl Hs]. destruct (higher_described l t step) as [G|]; [|easy].
  destruct (meets_G1 _ G) eqn:M; [|easy]. apply meets_G1_sound in M. intros p s' mu' G'.
  destruct (fetch_put (name_of s mu, G) (place_of s mu) p t) as [-> | ->]; [|apply S].
  intros E. destruct (name_of_injective s mu s' mu') as [<- <-]; [congruence|].
  replace G' with G by congruence. auto.
Qed.

Theorem higher_derived_correct l steps s mu V :
  higher_derived (higher_replay l steps) s mu V = true -> is_higher_canonical l s mu V.
Proof.
  unfold higher_derived. destruct (known _ _ s mu) as [G|] eqn:E; [|easy].
  apply (known_sound l) in E as (Hl & Hs & C & B); [|apply higher_replay_is_sound].
  intros E%agrees_equal ks S. apply (canonical_at_equal Hl (spread_nonempty _ _ _ _ S Hs) mu G);
    [easy|split; auto].
Qed.
