ar:
  shop:
    name: الورقة والإبريق
    language: اللغة
    edit: تحرير النصوص
  products:
    title: كل ما يلزم للشاي
    added: أضيف في %{date}
    total:
      zero: لا توجد منتجات
      one: منتج واحد
      two: منتجان
      few: "%{count} منتجات"
      many: "%{count} منتجًا"
      other: "%{count} منتج"
    stock:
      zero: نفدت الكمية
      one: بقيت قطعة واحدة
      two: بقيت قطعتان
      few: بقيت %{count} قطع
      many: بقيت %{count} قطعة
      other: بقيت %{count} قطعة
    price: "%{amount}"
    kind:
      loose_tea: شاي سائب
      teaware: أواني الشاي
      accessory: ملحقات
    order: اطلب الآن
  order:
    name: الاسم
    email: البريد الإلكتروني
    quantity: الكمية
    submit: إرسال الطلب
    thanks_html: "شكرًا يا %{name}! طلبك في الطريق: <b>%{product}</b>، الكمية %{count}."
  errors:
    summary: يرجى تصحيح الحقول المحددة.
    blank: يرجى ملء هذا الحقل.
    email: هذا ليس عنوان بريد إلكتروني.
    too_long: الحد الأقصى لعدد الأحرف هو %{count}.
    too_few: الحد الأدنى للكمية هو %{count}.
    too_many: الحد الأقصى للكمية هو %{count}.
    shortage: "هذه الكمية غير متوفرة في متجر %{shop}. %{stock}."
  typeMismatch: يرجى إدخال عدد صحيح.
  login:
    title: تسجيل الدخول
    user: اسم المستخدم
    password: كلمة المرور
    failed: الاسم أو كلمة المرور غير صحيحة.
    signed_out: تم تسجيل خروجك.
  error_page:
    forbidden:
      title: غير مسموح
      text: ليست لديك صلاحية لهذا الإجراء، أو بقيت الصفحة مفتوحة مدة طويلة. ارجع وأعد تحميلها ثم حاول مرة أخرى.
    not_found:
      title: الصفحة غير موجودة
      text: لا يوجد شيء في هذا العنوان. ربما كُتب بشكل خاطئ.
    server:
      title: حدث خطأ ما
      text: الخطأ من جانبنا. يرجى المحاولة لاحقًا.
    request:
      title: لم تنجح العملية
      text: تعذّر على المتجر معالجة هذا الطلب.
    back: العودة إلى المنتجات
