// npm may skip this. The first run of the command then does the same.
import { isCheckout, settle } from "./settle.mjs";

if (!isCheckout) settle();
