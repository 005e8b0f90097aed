# Modal expressions. Each hands its English modal to the verb that follows أن, or to a verbal noun.
#   action  that verb or verbal noun
#   modality  an impersonal expression, which writes the modal. With a person it agrees as a verb would.
from: ar
marks:
  impersonal: an expression that follows كان without agreeing with it
templates:
  - action = "أن" ^vb[pres,!modal,!verbless] -> vb1 @0
  - action[1|2|3,s|du|pl,m|f] = ^vb[vn] -> vb1 @0

  # Ability.
  - vb[modal,stative,agree=v1,form=v1,mood=v1] = v<استطاع>[act] ^action[!subjected,agree=v1] ->
      action1[$aux={if [past] "could" | "can"}] @-1.9
  - vb[modal,stative,agree=v1,form=v1,mood=v1] = v<قدر>[act] "على" ^action[!subjected,agree=v1] ->
      action1[$aux={if [past] "could" | "can"}] @-1.2
  - vb[modal,stative,agree=v1,form=v1,mood=v1] = v<استطاع>[act] adv ^action[!subjected,agree=v1] ->
      action1[$aux={if [past] "could" | "can"},$adv={if adv1<أبدا|قط|مطلقا> "ever" | adv1}] @-1
  - vb[modal,stative,subjected,3,s,pres,ind] = "لا" v<استطاع>[3,s,act] "أحد" ^action[!subjected] -> action1[$subj="no one",$aux="can"] @-2
  - vb[modal,stative,subjected,agree=subj1,form=v1,mood=v1] = v<استطاع>[3,s,act] subj[nom] ^action[!subjected] ->
      action1[$subj=subj1,$aux={if [past] "could" | "can"}] @-1.2

  - vb[modal,stative,agree=v1,form=v1,mood=v1] = v<قدر>[act,pres] "أن" ^vb[pres,!modal,!verbless,!subjected,agree=v1] -> vb1[$aux="can"] @-1
  - modality[form=v1,mood=v1] = v<أمكن>[3,s,act] -> {if [past] "could" | "can"} @-0.5
  - modality[form=v1,mood=v1] = v<وجب|توجب|تعين|لزم>[3,s,act] -> {if [past] "had to" | if [inverted] "should" | "must"} @-0.9
  - modality[form=v1,mood=v1] = v<انبغى>[3,s,act] -> "should" @-0.5
  - personal[form=v1,mood=v1] = v<جدر>[3,s,act] "ب" -> "should" @-1.5
  - modality[form=v1,mood=v1] = v<جاز>[3,s,act] -> "may" @-0.3
  - modality[pres,ind] = "لا بد|لابد" "من"? -> {if [past] "had to" | "must"} @-1.5
  - modality[pres,ind] = "من الممكن" -> "could" @-1
  - modality[form=v1,mood=v1] = v<تسنى>[3,s,act] -> {if [past] "could" | "can"} @-0.5
  - personal[form=modality1,mood=modality1] = modality "على|ل"? -> modality1[^] @0
  - personal[pres,ind] = prep<بإمكان|في إمكان|بوسع|في وسع|بمقدور|باستطاعة> -> {if [past] "could" | "can"} @-1.5
  - personal[pres,ind] = prep<على> -> {if [past] "had to" | if [inverted,1] "should" | if [negated] "should" | "must"} @0.6
  # After a negative, على denies the need.
  - needless[past] = "لم يكن" "على" -> @0
  - needless[pres] = "ليس" "على" -> @0
  - clause = needless pron[gen] inf -> pron1[nom] do<do>[agree=pron1,form=needless1] "not have" inf1 @-2.5
  - clause = needless subj[gen,!pronominal] inf -> subj1 do<do>[agree=subj1,form=needless1] "not have" inf1 @-2.5

  - vb[modal,stative,impersonal,agree=logical1,subjected=logical1,form=personal1,mood=personal1] = personal logical adv? ^action[!subjected] ->
      action1[$subj=($subj logical1),$adv=adv1,$aux=personal1[form=^,person=^,inverted=^,negated=^]] @-0.9
  - vb[modal,stative,impersonal,form=modality1,mood=modality1] = modality "أن" ^vb[pres,!modal,!verbless] ->
      vb1[$aux=modality1[form=^,person=^,inverted=^]] @-0.6

  # With a verbal noun and no person, English has a passive.
  - vb[modal,stative,impersonal,pass,linking,def,!suffixed,agree=logical1,subjected=logical1,form=modality1,mood=modality1] =
      modality ^vb[vn,cons,!intr] logical -> vb1[$subj=($subj logical1),$aux=modality1[form=^]] @-0.6
  - vb[modal,stative,impersonal,pass,linking,agree=logical1,subjected=logical1,form=modality1,mood=modality1] =
      modality ^vb[vn,def] prep[governed=vb1] logical -> vb1[$subj=($subj logical1),$aux=modality1[form=^]] @-0.8
  - vb[modal,stative,impersonal,subjected,form=modality1,mood=modality1] = modality ^vb[vn] -> vb1[$subj="you",$aux=modality1[form=^]] @0.4

  # Wishes and invitations.
  - vb[modal,stative,agree=v1,pres,ind] = v<ود>[pres,act] ^action[!subjected,agree=v1] -> action1[$aux="would",$adv="like to"] @-1.2
  - vb[imp,2] = "هيا"? "دعنا|دعينا|دعونا|هيا|هيا بنا" adv? ^vb[pres,1,pl,!modal] -> "let's" adv1 vb1 @-2
  - vb[imp,2] = "دعنا|دعينا|دعونا" "لا" ^vb[pres,1,pl,!modal] -> "let's not" vb1 @-3
  - vb[imp,2] = sub<ل>[first] ^vb[pres,1,pl,!modal] -> "let's" vb1 @-0.5
  - vb[imp,2] = "ف" sub<ل> ^vb[pres,1,pl,!modal] -> "let's" vb1 @-1
  - vb[imp,2] = "دعني|دعيني|دعوني" ^vb[pres,1,s,!modal] -> "let me" vb1 @-2
  - letting = "دعه|دعيه|دعوه" -> "let him"
  - letting = "دعها|دعيها|دعوها" -> "let her"
  - letting = "دعهم|دعيهم|دعوهم" -> "let them"
  - vb[imp,2] = letting ^vb[pres,3,!modal,!subjected] -> letting1 vb1 @-2
  - vb[imp,2] = "يرجى|الرجاء|برجاء|نرجو|أرجو" ^action -> "please" action1 @-1.5
  - vb[modal,pres,ind,inverted] = "هلا" ^vb[2,past|pres] -> vb1[$aux="could"] @-1.5
