import { RawHTML } from '@wordpress/element';

interface Props {
	/** Cleaned by the compiler, as an HTML block's is. */
	html?: string;
	error?: string;
	/** Shown while there is nothing else. */
	title?: string;
}

export function CanvasPreview( { html, error, title }: Props ) {
	if ( error ) {
		return (
			<p className="broadsheet-declarative__error" role="alert">
				{ error }
			</p>
		);
	}
	return html ? (
		<RawHTML className="broadsheet-declarative__preview">{ html }</RawHTML>
	) : (
		<p className="broadsheet-hint">{ title }</p>
	);
}
