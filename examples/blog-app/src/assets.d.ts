declare module '*.css' {
  export const quiet: string;
}
declare module '*.txt' {
  const text: string;
  export default text;
}
