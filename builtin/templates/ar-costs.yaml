# What unvowelled spelling allows but writers seldom mean. These costs add up.
from: ar
costs:
  v[pass]: 1.7
  v<ولد|سمى|عد|اعتبر|دفن|انتخب|عين|أجرى|أقام|اعتقل|أصاب|بنى|أسس|أنشأ|اتهم|سجن|منح|عثر|استخدم|رشح|أدان|جرح|لقب|ألقى القبض|قبض|أفرج>[pass]: -1.2
  v[pass,intr]: 3
  v[intr,suffixed,pres|past|imp]: 1
  v[split]: 2
  v[imp]: 0.6
  v[du]: 1.2
  v[2|3,pl,f,pres|past|imp]: 2.5
  v[2,past]: 0.3
  v[imp,long]: 0.5
  v[imp,question]: 1.5
  v[ing]: 1.2
  v[pp]: 1
  v[pp,intr]: 2
  v[vn]: 0.4
  n[du]: 1.2
  adj[vn]: 0.3
  adj[du,pos]: 0.6
  pron[pl,f]: 1.5
  name<آن|لي|بن|كين|بيت|مات|كان|دان|هان|بول>: 1
  name<آن>: 2
  v<عد|اعتبر>[pass,pres,3]: -0.8
  v<ولد>[pass,past]: -1
  n<ابنة>[pl,def]: 1
  n<كم>: 1.5
  conj<ف>: 0.5
  part<ل>: 1.5
  part<أ>: 1
  prep<ك>: 0.5
  n<ماء|مال>[pl]: 2
  adv<اليوم|الليلة>: -0.9
  v<تم>: 1
  pron[1,s,gen,long]: 0.7
