import { language } from "./strings.js";

const traditional = `上個星期六，我第一次參加學校的登山活動。天還沒亮，同學們就己經在校門口集合，大家都迫不急待地想出發。
山路比我想像的難走。走到一半，我的腳又痠又痛，真想放棄。老師鼓厲我說：「遇到措折的時候，因該想辦法克服，而不是逃避。」
最後，我們終於登上了山頂。看著眼前美麗的風景，我決定以後還要在來一次。`;

const simplified = `上个星期六，我第一次参加学校的登山活动。天还没亮，同学们就己经在校门口集合，大家都迫不急待地想出发。
山路比我想象的难走。走到一半，我的脚又酸又痛，真想放弃。老师鼓厉我说：“遇到措折的时候，因该想办法克服，而不是逃避。”
最后，我们终于登上了山顶。看着眼前美丽的风景，我决定以后还要在来一次。`;

/** A pupil's short essay with typical mistakes, in the reader's script. */
export function sample() {
  return language() === "zh-Hant" ? traditional : simplified;
}
