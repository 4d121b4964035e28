// What a user's rules get when they import "lexwright".
export * from "lexwright";
