(** * Every order of straightening gives one result

    [straighten] always exchanges the leftmost pair that is out of order. It ends, since each
    exchange lowers [disorder]. By induction on [disorder] it sends every relation to 0, so the
    decreasing wedges are a basis. *)

From GoodmanWenzl Require Import Spec Vectors Relations Overlap Reach.

(** ** A measure that every exchange lowers: Σ (x_i + i)² *)

Fixpoint disorder_from (i : Z) (x : list Z) : Z :=
  match x with [] => 0 | a :: rest => (a + i) * (a + i) + disorder_from (i + 1) rest end.
Definition disorder (x : list Z) : nat := Z.to_nat (disorder_from 0 x).

Lemma disorder_lower p x y :
  (forall i, disorder_from i x < disorder_from i y) -> (disorder (p ++ x) < disorder (p ++ y))%nat.
Proof.
  intros H. assert (N : forall z i, 0 <= disorder_from i z).
  { induction z as [|a z IH]; intros i; cbn [disorder_from]; [easy|].
    generalize (IH (i + 1)) (Z.square_nonneg (a + i)). lia. }
  apply Z2Nat.inj_lt; auto. generalize 0.
  induction p as [|a p IH]; intros i; cbn [app disorder_from]; [easy|]. now apply Z.add_lt_mono_l.
Qed.

Lemma disorder_pair p a b a' b' q : a < a' <= b -> a' + b' = a + b ->
  (disorder (p ++ a' :: b' :: q) < disorder (p ++ a :: b :: q))%nat.
Proof.
  intros H E. apply disorder_lower. intros i. cbn [disorder_from].
  replace b' with (a + b - a') by lia. assert (0 < (a' - a) * (b + 1 - a')) by nia. lia.
Qed.

Lemma disorder_triple p a b c x y z q : narrower a b c x y z ->
  (disorder (p ++ x :: y :: z :: q) < disorder (p ++ a :: b :: c :: q))%nat.
Proof.
  intros (E & Hx & Hy & Hz & H). apply disorder_lower. intros i. cbn [disorder_from].
  assert (b = x + y + z - a - c) as -> by lia. destruct (Z_le_dec (x + y) (a + c)).
  - assert (0 <= (x - a) * (y - a) /\ 0 <= (c - z) * (a + c - x - y))
      by (split; apply Z.mul_nonneg_nonneg; lia). lia.
  - assert (0 <= (c - x) * (c - y) /\ 0 <= (z - a) * (x + y - a - c))
      by (split; apply Z.mul_nonneg_nonneg; lia). lia.
Qed.

(** ** One strategy *)

Fixpoint first_ascent (x : list Z) : option (list Z * Z * Z * list Z) :=
  match x with
  | a :: (b :: q) as rest =>
      if a <=? b then Some ([], a, b, q)
      else option_map (fun '(p, c, d, q) => (a :: p, c, d, q)) (first_ascent rest)
  | _ => None
  end.

Lemma first_ascent_spec x : match first_ascent x with
  | Some (p, a, b, q) => x = p ++ a :: b :: q /\ a <= b
  | None => decreasing x end.
Proof.
  induction x as [|a x IH]; [easy|]. cbn [first_ascent]. destruct x as [|b q]; [now cbn|].
  compare_all; [easy|]. destruct (first_ascent (b :: q)) as [[[[p c] d] q']|]; cbn [option_map].
  - now destruct IH as [-> ?].
  - now apply decreasing_cons.
Qed.

Lemma ascent_not_decreasing p a b q : a <= b -> ~ decreasing (p ++ a :: b :: q).
Proof. rewrite decreasing_app, decreasing_cons. lia. Qed.

Fixpoint straighten_within (l : Z) (n : nat) (x : list Z) : vector :=
  match n, first_ascent x with
  | S n', Some (p, a, b, q) => linear (straighten_within l n') (exchange_between l p a b q)
  | _, _ => basis x
  end.
Definition straighten (l : Z) (x : list Z) : vector := straighten_within l (S (disorder x)) x.

(** The functional that straightens first, and then applies psi. *)
Definition extend (l : Z) (psi : functional) : functional :=
  fun e x => value (fun n => psi (e + n)) (straighten l x).

Lemma linear_ext_in S T V :
  (forall c e x, In (c ·v^ e · x) V -> S x = T x) -> linear S V = linear T V.
Proof.
  intros H. unfold linear. rewrite !flat_map_concat_map. f_equal. apply map_ext_in.
  intros [c e x] I. now rewrite (H c e x).
Qed.

Section Straightening.
Context {l : Z} (Hl : 2 <= l).

Lemma exchange_lowers p a b q c e y : a <= b -> In (c ·v^ e · y) (exchange_between l p a b q) ->
  (disorder y < disorder (p ++ a :: b :: q))%nat.
Proof.
  intros H I. apply exchange_terms in I as (_ & a' & b' & -> & ? & ?); auto using disorder_pair.
Qed.

Lemma straighten_enough n : forall m x, (disorder x < n)%nat -> (disorder x < m)%nat ->
  straighten_within l n x = straighten_within l m x.
Proof.
  induction n as [|n IH]; intros [|m] x Hn Hm; try lia. cbn [straighten_within].
  generalize (first_ascent_spec x). destruct (first_ascent x) as [[[[p a] b] q]|]; [|easy].
  intros [-> H]. apply linear_ext_in. intros c e y I%exchange_lowers; [apply IH; lia|easy].
Qed.

Lemma straighten_cases x : (decreasing x /\ straighten l x = basis x) \/
  exists p a b q, x = p ++ a :: b :: q /\ a <= b /\
                  straighten l x = linear (straighten l) (exchange_between l p a b q).
Proof.
  unfold straighten at 1 2. cbn [straighten_within].
  generalize (first_ascent_spec x). destruct (first_ascent x) as [[[[p a] b] q]|]; [|auto].
  intros [-> H]. right. exists p, a, b, q. repeat split; [easy|]. apply linear_ext_in.
  intros c e y I%exchange_lowers; [apply straighten_enough; lia|easy].
Qed.

Lemma straighten_terms x : supported (fun y => decreasing y /\ reach l x y) (straighten l x).
Proof.
  induction x as [x IH] using (induction_ltof1 _ disorder).
  destruct (straighten_cases x) as [[D ->]|(p & a & b & q & -> & H & ->)].
  - auto using supported_basis, reach_refl.
  - apply supported_linear, supported_in. intros c e y I.
    eapply supported_weaken; [eapply IH, exchange_lowers; eauto|].
    apply exchange_terms in I as [R _]; auto. intros z []. eauto using reach_trans.
Qed.

Lemma rewrites_beside V W U : rewrites l V W -> rewrites l (V ++ U) (W ++ U).
Proof.
  induction 1 as [V W H| |]; [apply by_collecting; now rewrite H| |eauto using by_steps].
  rewrite <- app_assoc. now apply by_exchange.
Qed.

Lemma rewrites_sum V V' W W' : rewrites l V V' -> rewrites l W W' -> rewrites l (V ++ W) (V' ++ W').
Proof.
  assert (C : forall V W, rewrites l (V ++ W) (W ++ V))
    by (intros; apply by_collecting; intros x e; rewrite !coefficient_app; lia).
  intros HV HW. eapply by_steps; [apply rewrites_beside, HV|]. eapply by_steps; [apply C|].
  eapply by_steps; [apply rewrites_beside, HW|apply C].
Qed.

Lemma rewrites_termwise T V :
  (forall c e x, In (c ·v^ e · x) V -> rewrites l [c ·v^ e · x] (times c e (T x))) ->
  rewrites l V (linear T V).
Proof.
  induction V as [|[c e x] V IH]; intros H; [now apply by_collecting|].
  apply (rewrites_sum [_]); auto with datatypes.
Qed.

(** The strategy is one of the ways to rewrite. *)
Lemma rewrites_straighten V : rewrites l V (linear (straighten l) V).
Proof.
  apply rewrites_termwise. intros c e x _. revert c e.
  induction x as [x IH] using (induction_ltof1 _ disorder). intros c e.
  destruct (straighten_cases x) as [[D ->]|(p & a & b & q & -> & H & ->)].
  - apply by_collecting. cbn [times basis map]. now rewrite Z.mul_1_r, Z.add_0_r.
  - eapply by_steps; [now apply by_exchange|]. rewrite app_nil_r.
    eapply by_steps; [apply (rewrites_termwise (straighten l))|].
    + intros d n y ([d' n' y'] & [= _ _ ->] & I)%in_map_iff. eapply IH, exchange_lowers; eauto.
    + apply by_collecting, value_equal. intros phi. autorewrite with value. f_equal.
      do 2 (apply value_ext; intros). f_equal. lia.
Qed.

Lemma straighten_same_wedge V : linear (straighten l) V ~[l] V.
Proof. symmetry. apply (rewrites_same_wedge Hl), rewrites_straighten. Qed.

Lemma extend_decreasing psi e x : decreasing x -> extend l psi e x = psi e x.
Proof.
  intros D. unfold extend. destruct (straighten_cases x) as [[_ ->]|(p & a & b & q & -> & H & _)].
  - now rewrite value_basis, Z.add_0_r.
  - now apply ascent_not_decreasing in D.
Qed.

(** A form is known once it is known on the decreasing wedges that can be reached. *)
Lemma form_extend phi e x : form l phi -> extend l phi e x = phi e x.
Proof.
  intros F. generalize (straighten_same_wedge [1 ·v^ e · x] phi F).
  rewrite value_linear. cbn [value]. unfold extend. lia.
Qed.

Lemma extend_on phi psi e x : (forall n y, decreasing y -> reach l x y -> phi n y = psi n y) ->
  extend l phi e x = extend l psi e x.
Proof. intros H. apply value_on. intros y n []%straighten_terms. auto. Qed.

Lemma extend_vanishes psi e x :
  (forall n y, decreasing y -> reach l x y -> psi n y = 0) -> extend l psi e x = 0.
Proof. intros H. apply value_vanishes. intros y n []%straighten_terms. auto. Qed.

(** ** The strategy sends every relation to 0 *)

Definition holds_below (phi : functional) (x : list Z) := forall p a b q e, a <= b ->
  (disorder (p ++ a :: b :: q) < disorder x)%nat -> relation l (between phi p q) e a b = 0.

Lemma relation_leading h e a b : a <= b ->
  (forall n a' b', a < a' <= b -> a' + b' = a + b -> h n a' b' = 0) -> relation l h e a b = h e a b.
Proof.
  intros H Z. unfold relation. pose proof (Z.mod_pos_bound (b - a) l).
  pose proof (Z.mod_le (b - a) l).
  compare_all; rewrite ?(Z _ b a), ?(Z _ (b - _)), ?(Z _ (a + _)) by lia; lia.
Qed.

(** Relations at disjoint places agree, since the two exchanges commute. *)
Lemma disjoint_agree phi p a b m c d q e : a <= b -> c <= d ->
  holds_below phi (p ++ a :: b :: m ++ c :: d :: q) ->
  relation l (between phi p (m ++ c :: d :: q)) e a b =
  relation l (between phi (p ++ a :: b :: m) q) e c d.
Proof.
  intros Hab Hcd IH.
  assert (A : forall a b t, (p ++ a :: b :: m) ++ t = p ++ a :: b :: m ++ t)
    by (intros; now rewrite <- app_assoc).
  transitivity
    (relation l (fun e c d => relation l (between phi p (m ++ c :: d :: q)) e a b) e c d).
  { symmetry. rewrite relation_leading; [easy..|]. intros. apply IH; [easy|].
    rewrite <- !A. now apply disorder_pair. }
  transitivity
    (relation l (fun e a b => relation l (between phi (p ++ a :: b :: m) q) e c d) e a b).
  { unfold relation, between. rewrite !A. compare_all; lia. }
  rewrite relation_leading; [easy..|]. intros. apply IH; [easy|].
  rewrite A. now apply disorder_pair.
Qed.

Lemma overlapping_agree phi p a b c q e : a <= b <= c -> holds_below phi (p ++ a :: b :: c :: q) ->
  relation l (between phi p (c :: q)) e a b = relation l (between phi (p ++ [a]) q) e b c.
Proof.
  intros H IH. set (g := fun e x y z => phi e (p ++ x :: y :: z :: q)).
  assert (E : forall e x y z, relation l (between phi (p ++ [x]) q) e y z = @on_right l g e x y z).
  { intros. apply relation_ext. intros. unfold between. now rewrite <- app_assoc. }
  rewrite E. apply (overlap_resolves Hl a b c H g); intros n x y z N Hle.
  - apply (IH p x y (z :: q)); auto using disorder_triple.
  - rewrite <- E. apply IH; [easy|]. rewrite <- app_assoc. now apply disorder_triple.
Qed.

Lemma places_agree phi p a b q m c d q' e : a <= b -> c <= d ->
  a :: b :: q = m ++ c :: d :: q' -> holds_below phi (p ++ a :: b :: q) ->
  relation l (between phi p q) e a b = relation l (between phi (p ++ m) q') e c d.
Proof.
  intros Hab Hcd E IH. destruct m as [|a' [|b' m]]; injection E; intros; subst.
  - now rewrite app_nil_r.
  - now apply overlapping_agree.
  - now apply disjoint_agree.
Qed.

(** Any function on the decreasing wedges extends to a form. *)
Theorem extend_form psi : form l (extend l psi).
Proof.
  enough (H : forall x p a b q e, x = p ++ a :: b :: q -> a <= b ->
                relation l (between (extend l psi) p q) e a b = 0)
    by (intros p q; apply (relation_laws Hl); eauto).
  induction x as [x IH] using (induction_ltof1 _ disorder). intros p a b q e E H.
  assert (B : holds_below (extend l psi) x) by (intros ? ? ? ? ? ? L; eapply IH; eauto).
  destruct (straighten_cases x) as [[D _]|(p' & c & d & q' & E' & H' & S)].
  { subst. now apply ascent_not_decreasing in D. }
  transitivity (relation l (between (extend l psi) p' q') e c d).
  - assert (P : p ++ a :: b :: q = p' ++ c :: d :: q') by congruence.
    apply app_eq_app in P as [m [[-> P]|[-> P]]]; [symmetry|]; apply places_agree;
      now rewrite <- ?E', <- ?E.
  - rewrite relation_exchange, <- E'. unfold extend. rewrite S, value_linear.
    apply Zeq_minus. do 2 (apply value_ext; intros). f_equal. lia.
Qed.

(** The decreasing wedges are independent. *)
Theorem same_wedge_equal V W :
  supported decreasing V -> supported decreasing W -> V ~[l] W -> V == W.
Proof.
  intros HV HW H. apply value_equal. intros psi.
  assert (E : forall U, supported decreasing U -> value (extend l psi) U = value psi U).
  { intros U HU. apply value_on. intros x e Hx. eapply extend_decreasing, HU, Hx. }
  rewrite <- !E by easy. apply H, extend_form.
Qed.

Lemma straighten_decreasing V : supported decreasing (linear (straighten l) V).
Proof. apply supported_linear. now intros x e _ y n []%straighten_terms. Qed.

Lemma same_wedge_rewrites V W : supported decreasing W -> V ~[l] W -> rewrites l V W.
Proof.
  intros HW H. eapply by_steps; [apply rewrites_straighten|].
  apply by_collecting, same_wedge_equal; auto using straighten_decreasing.
  now rewrite straighten_same_wedge.
Qed.

End Straightening.

Theorem straightening_exists_unique l V : 2 <= l ->
  exists W, (rewrites l V W /\ supported decreasing W) /\
            forall W', rewrites l V W' -> supported decreasing W' -> W' == W.
Proof.
  intros Hl. exists (linear (straighten l) V).
  split; [auto using rewrites_straighten, straighten_decreasing|]. intros W R D.
  apply (same_wedge_equal Hl); auto using straighten_decreasing.
  rewrite (straighten_same_wedge Hl). symmetry. now apply rewrites_same_wedge.
Qed.
