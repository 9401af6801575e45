(** * The relations between two beads

    The rule [bead_exchange], case by case. It comes to laws that need no order between the beads:
    those of level 1 for the part on which R is 1, and one more for two different labels. *)

From GoodmanWenzl Require Import Spec Vectors Relations Rewriting.

(** The exponent that S has beyond R. *)
Definition drop (l r : Z) : Z := if r =? l then 0 else -1.

(** The functional on positions that h gives, for fixed labels. *)
Definition labelled (n : Z) (h : pair_functional) (c d : Z) : pair_functional :=
  fun e a b => h e (bead n a c) (bead n b d).

(** The value of h on v^e·([a, b + r] + [b + r, a]S). *)
Definition half (l n : Z) (h : pair_functional) (c d r e a b : Z) : Z :=
  labelled n h c d e a (b + r) + on_pairs h (e + drop l r) (with_R n (b + r) a c d).

(** X has the labels c < d, and Y has them in the other order. *)
Definition swap_law (l : Z) (X Y : pair_functional) :=
  forall e a b r, a mod l = b mod l -> 0 < r <= l ->
    Y e a (b + r) - X (e + 1 + drop l r) (b + r) a
    + Y e b (a + r) - X (e + 1 + drop l r) (a + r) b = 0.
Definition two_laws (l : Z) (X Y : pair_functional) :=
  laws l (fun e a b => X e a b - Y (e + 1) a b) /\ swap_law l X Y.

Definition bead_laws (l n : Z) (h : pair_functional) :=
  (forall c, 0 <= c < n -> laws l (labelled n h c c)) /\
  (forall c d, 0 <= c < d -> d < n -> two_laws l (labelled n h c d) (labelled n h d c)).

(** [lia_on3], for two functions. *)
Ltac lia_on_both X Y :=
  identify ltac:(fun k => match goal with |- context [X ?e ?a ?b] => k (X e a b) end); lia_on3 Y.

Lemma position_bead n a c : 0 <= c < n -> bead n a c / n = a.
Proof. intros H. symmetry. apply Z.div_unique with c; unfold bead; lia. Qed.

Lemma label_bead n a c : 0 <= c < n -> bead n a c mod n = c.
Proof. intros H. symmetry. apply Z.mod_unique with a; unfold bead; lia. Qed.

Lemma bead_split n A : 0 < n -> exists a c, A = bead n a c /\ 0 <= c < n.
Proof.
  intros H. exists (A / n), (A mod n). pose proof (Z.div_mod A n).
  pose proof (Z.mod_pos_bound A n). unfold bead. lia.
Qed.

Lemma bead_less n a c b d : 0 <= c < n -> 0 <= d < n ->
  bead n a c < bead n b d <-> a < b \/ a = b /\ c < d.
Proof. unfold bead. intros Hc Hd. destruct (Z.lt_trichotomy a b) as [|[->|]]; nia. Qed.

(** Two beads in order have one position, or are r + kl apart. *)
Lemma pair_cases l n (P : Z -> Z -> Prop) : 0 < l -> 0 < n ->
  (forall a c d, 0 <= c <= d -> d < n -> P (bead n a c) (bead n a d)) ->
  (forall a c d r k, 0 <= c < n -> 0 <= d < n -> 0 < r <= l -> 0 <= k ->
                     P (bead n a c) (bead n (a + k * l + r) d)) ->
  forall A B, A <= B -> P A B.
Proof.
  intros Hl Hn Same Apart A B. destruct (bead_split n A Hn) as (a & c & -> & Hc).
  destruct (bead_split n B Hn) as (b & d & -> & Hd). rewrite <- Z.nlt_ge, bead_less by easy.
  intros H. destruct (Z.eq_dec a b) as [<-|]; [apply Same; lia|].
  destruct (gap_split l (a + 1) b) as (r & k & E & ? & ?); try lia.
  replace b with (a + k * l + (r + 1)) by lia. apply Apart; lia.
Qed.

Lemma exchange_same l n a c d : 0 <= c < n -> 0 <= d < n ->
  bead_exchange l n (bead n a c) (bead n a d) =
  if c =? d then [] else [1 ·v^ 1 · [bead n a d; bead n a c]].
Proof.
  intros Hc Hd. unfold bead_exchange. now rewrite !position_bead, !label_bead, Z.eqb_refl.
Qed.

Lemma exchange_apart l n a c d r k : 0 <= c < n -> 0 <= d < n -> 0 < r <= l -> 0 <= k ->
  bead_exchange l n (bead n a c) (bead n (a + k * l + r) d) =
  times (-1) (drop l r) (with_R n (a + k * l + r) a c d) ++
  if k =? 0 then []
  else -1 ·v^ 0 · [bead n (a + k * l) c; bead n (a + r) d]
       :: times (-1) (drop l r) (with_R n (a + r) (a + k * l) c d).
Proof.
  intros Hc Hd Hr Hk. unfold bead_exchange. rewrite !position_bead, !label_bead by easy.
  rewrite <- (Z.mod_unique (a + k * l + r - a - 1) l k (r - 1)), Z.sub_add, Z.add_simpl_r by lia.
  fold (drop l r). assert (k = 0 \/ 0 < k /\ l <= k * l) as [->|] by nia;
    compare_all; now rewrite ?app_nil_r.
Qed.

Lemma on_pairs_R h e n a b c d : on_pairs h e (with_R n a b c d) =
  if c =? d then labelled n h c d e a b
  else if c <? d
       then labelled n h c d e a b - labelled n h c d (e + 2) a b - labelled n h d c (e + 1) a b
       else - labelled n h d c (e + 1) a b.
Proof.
  unfold with_R, on_pairs, labelled. compare_all; cbn [value nth]; rewrite ?Z.add_0_r; lia.
Qed.

Lemma on_pairs_minus h e d V : on_pairs h e (times (-1) d V) = - on_pairs h (e + d) V.
Proof.
  unfold on_pairs. rewrite value_times.
  erewrite value_ext by (intros; now rewrite Z.add_assoc). reflexivity.
Qed.

Lemma rel_same l n h e a c d : 0 <= c < n -> 0 <= d < n ->
  rel (bead_exchange l n) h e (bead n a c) (bead n a d) =
  labelled n h c d e a a - if c =? d then 0 else labelled n h d c (e + 1) a a.
Proof.
  intros Hc Hd. unfold rel, on_pairs, labelled. rewrite exchange_same by easy.
  compare_all; cbn [value nth]; lia.
Qed.

Lemma rel_apart l n h e a c d r k b : 0 <= c < n -> 0 <= d < n -> 0 < r <= l -> 0 <= k ->
  b = a + k * l + r -> rel (bead_exchange l n) h e (bead n a c) (bead n b d) =
  half l n h c d r e a (a + k * l) + if k =? 0 then 0 else half l n h c d r e (a + k * l) a.
Proof.
  intros Hc Hd Hr Hk ->. unfold rel, half, labelled. rewrite exchange_apart by easy.
  generalize (on_pairs_minus h e (drop l r) (with_R n (a + k * l + r) a c d)).
  generalize (on_pairs_minus h e (drop l r) (with_R n (a + r) (a + k * l) c d)).
  unfold on_pairs. rewrite value_app. destruct (k =? 0); cbn [value nth]; rewrite ?Z.add_0_r; lia.
Qed.

Section Beads.
Context {l n : Z} (Hl : 2 <= l) (Hn : 0 < n).

(** Each term of an exchange is further in, and has the same two labels. *)
Lemma bead_exchange_terms A B : A <= B -> forall c e y,
  In (c ·v^ e · y) (bead_exchange l n A B) ->
  exists A' B', y = [A'; B'] /\ A < A' <= B /\ A' + B' = A + B /\
                Permutation [A mod n; B mod n] [A' mod n; B' mod n].
Proof.
  revert A B. refine (pair_cases l n _ _ Hn _ _); [lia| |].
  - intros a c d Hc Hd u e y. rewrite exchange_same by lia. compare_all; [easy|].
    intros [[= _ _ <-]|[]]. do 2 eexists. repeat split; try apply perm_swap; unfold bead; lia.
  - intros a c d r k Hc Hd Hr Hk u e y. rewrite exchange_apart by easy. unfold with_R.
    assert (n <= r * n /\ (k = 0 /\ k * l * n = 0 \/ 0 < k /\ n <= k * l * n)).
    { split; [nia|]. assert (k = 0 \/ 0 < k /\ 0 < k * l) as [->|] by nia; nia. }
    compare_all; cbn [times map app In]; intros L; repeat destruct L as [L|L]; try easy;
      injection L as _ _ <-; do 2 eexists; (split; [reflexivity|]); rewrite !label_bead by easy;
      repeat split; auto using perm_swap; unfold bead; lia.
Qed.

Lemma bead_inward : inward (bead_exchange l n).
Proof. intros a b c e y L (a' & b' & ? & ? & ? & _)%(bead_exchange_terms a b L). eauto. Qed.

(** ** The laws *)

Lemma drop_cases r : 0 < r <= l -> r = l /\ drop l r = 0 \/ r < l /\ drop l r = -1.
Proof. unfold drop. compare_all; lia. Qed.

(** The laws of level 1, in the shape of the relations between beads. *)
Lemma laws_by_halves h : laws l h <-> (forall e a, h e a a = 0) /\
  forall e a b r, a mod l = b mod l -> 0 < r <= l ->
    h e a (b + r) + h (e + drop l r) (b + r) a + h e b (a + r) + h (e + drop l r) (a + r) b = 0.
Proof.
  split; intros [A B]; split.
  - intros e a. generalize (A e a a eq_refl). lia.
  - intros e a b r H Hr. destruct (drop_cases r Hr) as [[-> ->]|[? ->]]; [|apply B; lia].
    generalize (A e a (b + 1 * l)) (A e b (a + 1 * l)). rewrite !Z_mod_plus_full. lia_on3 h.
  - assert (K : forall k, 0 <= k -> forall e a, h e a (a + k * l) + h e (a + k * l) a = 0).
    { intros k Hk. pattern k. apply Zlt_0_ind; [clear k Hk|easy]. intros k IH Hk e a.
      generalize (B e a (a + (k - 1) * l) l (eq_sym (Z_mod_plus_full _ _ _))).
      unfold drop. rewrite Z.eqb_refl.
      assert (k = 0 \/ k = 1 \/ 1 < k) as [->|[->|]] by lia;
        [generalize (A e a)| |generalize (IH (k - 2) ltac:(lia) e (a + l))]; lia_on3 h. }
    intros e a b [k ->]%congruent_multiple; [|lia].
    generalize (fun H => K k H e a) (fun H => K (- k) H e (a + k * l)). lia_on3 h.
  - intros e a b r H Hr. generalize (B e a b r H). unfold drop. compare_all. lia_on3 h.
Qed.

Lemma obeys_by_halves h : obeys (bead_exchange l n) h <->
  (forall e a c d, 0 <= c <= d -> d < n ->
     labelled n h c d e a a = if c =? d then 0 else labelled n h d c (e + 1) a a) /\
  (forall e a b c d r, 0 <= c < n -> 0 <= d < n -> a mod l = b mod l -> 0 < r <= l ->
     half l n h c d r e a b + half l n h c d r e b a = 0).
Proof.
  split.
  - intros H. split.
    { intros e a c d Hc Hd. apply Zminus_eq. rewrite <- (rel_same l) by lia. apply H.
      unfold bead. lia. }
    intros e a b c d r Hc Hd E Hr.
    assert (K : forall a k, 0 <= k ->
      half l n h c d r e a (a + k * l) + half l n h c d r e (a + k * l) a = 0).
    { clear a b E. intros a k Hk. generalize (rel_apart l n h e a c d r k _ Hc Hd Hr Hk eq_refl).
      rewrite H by (apply Z.lt_le_incl, bead_less; nia).
      compare_all; [subst; rewrite Z.mul_0_l, !Z.add_0_r|]; lia. }
    apply congruent_multiple in E as [k ->]; [|lia]. generalize (K a k) (K (a + k * l) (- k)).
    replace (a + k * l + - k * l) with a; lia.
  - intros [A B] e. refine (pair_cases l n _ _ Hn _ _); [lia| |].
    + intros a c d Hc Hd. rewrite rel_same, (A e a c d); lia.
    + intros a c d r k Hc Hd Hr Hk. rewrite (rel_apart l n h e a c d r k) by easy.
      generalize (B e a (a + k * l) c d r Hc Hd (eq_sym (Z_mod_plus_full _ _ _)) Hr).
      compare_all; [subst; rewrite Z.mul_0_l, !Z.add_0_r|]; lia.
Qed.

Theorem obeys_laws h : obeys (bead_exchange l n) h <-> bead_laws l n h.
Proof.
  rewrite obeys_by_halves. unfold half. split; intros [A B]; split.
  - intros c Hc. apply laws_by_halves. split.
    + intros e a. now rewrite A, Z.eqb_refl by lia.
    + intros e a b r H Hr. generalize (B e a b c c r Hc Hc H Hr).
      rewrite !on_pairs_R, Z.eqb_refl. lia.
  - intros c d Hc Hd. split; [apply laws_by_halves; split|].
    + intros e a. rewrite (A e a c d) by lia. compare_all. lia.
    + intros e a b r H Hr. generalize (B e a b c d r ltac:(lia) ltac:(lia) H Hr)
        (B (e + 1) a b d c r ltac:(lia) ltac:(lia) H Hr).
      rewrite !on_pairs_R. compare_all. generalize (labelled n h c d) (labelled n h d c).
      intros X Y. lia_on_both X Y.
    + intros e a b r H Hr. generalize (B e a b d c r ltac:(lia) ltac:(lia) H Hr).
      rewrite !on_pairs_R. compare_all. rewrite (Z.add_shuffle0 e 1). lia.
  - intros e a c d Hc Hd. compare_all; [subst; apply laws_by_halves, A; lia|].
    destruct (B c d) as [[F _]%laws_by_halves _]; try lia. specialize (F e a). lia.
  - intros e a b c d r Hc Hd H Hr. rewrite !on_pairs_R. compare_all.
    + subst d. apply A, laws_by_halves in Hc as [_ F]. specialize (F e a b r H Hr). lia.
    + destruct (B c d) as [[_ F]%laws_by_halves S]; try lia.
      generalize (F e a b r H Hr) (S (e + 1) a b r H Hr).
      generalize (labelled n h c d) (labelled n h d c). intros X Y. lia_on_both X Y.
    + destruct (B d c) as [_ S]; try lia. generalize (S e a b r H Hr).
      rewrite (Z.add_shuffle0 e 1). lia.
Qed.

End Beads.
