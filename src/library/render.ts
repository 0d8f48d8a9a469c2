import { compile } from '../compiler';
import { eachKey } from '../defaults/check';
import { withCustomFonts } from './custom-fonts';
import { RENDER_OPTIONS } from './options';
import { prepare } from './sources';
import type { CompiledEmail, EmailContent, RenderOptions } from './types';
import { toWarning } from './warnings';

/** Rejects with a CompileError when the content leaves no email to give. */
export async function compileEmail( content: EmailContent, options: RenderOptions = {} ): Promise< CompiledEmail > {
	eachKey( RENDER_OPTIONS, options, 'options' );
	const { sources, scripts, problems } = await prepare( content, options );
	const email = withCustomFonts( await compile( sources, scripts ), options.customFonts );
	const warnings = [ ...problems, ...email.warnings ].map( toWarning );
	warnings.forEach( ( warning ) => options.onWarning?.( warning ) );
	return { ...email, warnings };
}

/** Merge tags stay in it, as Liquid. */
export async function renderToHtml( content: EmailContent, options?: RenderOptions ): Promise< string > {
	return ( await compileEmail( content, options ) ).html;
}

export async function renderToMjml( content: EmailContent, options?: RenderOptions ): Promise< string > {
	return ( await compileEmail( content, options ) ).mjml;
}
