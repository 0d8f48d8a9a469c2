import { Button, Spinner } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useCallback, useId, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Starter } from '../../client/config';
import { EmailFrame } from '../preview/email-frame';
import { useRequest } from '../use-request';
import { compileDraft, themeDraft, type Choice } from './requests';

const THUMBNAIL_SCREEN_WIDTH = 680;

interface Props {
	starter: Starter;
	themeTitle: string;
	choice: Choice;
	onChoose: () => void;
	onOpen: () => void;
}

export function Card( { starter, themeTitle, choice, onChoose, onOpen }: Props ) {
	const titleId = useId();
	// A thumbnail is a whole compile, and the preview that someone opens would wait behind them all.
	const [ isSeen, setSeen ] = useState( false );
	const watch = useRefEffect< HTMLLIElement >( ( card ) => {
		const observer = new IntersectionObserver(
			( entries ) => entries.some( ( entry ) => entry.isIntersecting ) && setSeen( true )
		);
		observer.observe( card );
		return () => observer.disconnect();
	}, [] );
	return (
		<li ref={ watch }>
			<div className="broadsheet-starters__picture">
				{ starter.picture ? (
					<img src={ starter.picture } alt="" loading="lazy" />
				) : (
					isSeen && <Thumbnail title={ starter.title } choice={ choice } />
				) }
			</div>
			<button type="button" className="broadsheet-starters__choose" onClick={ onChoose }>
				<strong id={ titleId }>{ starter.title }</strong> <span>{ starter.description }</span>
			</button>
			<div className="broadsheet-starters__more">
				<Button variant="link" aria-describedby={ titleId } onClick={ onOpen }>
					{ __( 'Options and preview', 'broadsheet' ) }
				</Button>
				{ themeTitle !== starter.title && <span>{ themeTitle }</span> }
			</div>
		</li>
	);
}

function Thumbnail( { title, choice: given }: { title: string; choice: Choice } ) {
	const [ choice ] = useState( given );
	const { data: email, error } = useRequest(
		useCallback( () => compileDraft( themeDraft( choice ), choice.settings ), [ choice ] )
	);
	if ( error ) {
		return <p>{ error }</p>;
	}
	return email ? (
		<EmailFrame isThumbnail html={ email.html } title={ title } width={ THUMBNAIL_SCREEN_WIDTH } />
	) : (
		<Spinner />
	);
}
